/*
 * Solves a program written by ProgramFile with IPOPT, given exact sparse first and second derivatives.
 *
 * usage: ipopt-driver FILE monotone|adaptive
 * Prints IPOPT's status, the objective, the iterations, the seconds of the solve and the seconds spent in these callbacks.
 */
#include <IpStdCInterface.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { OBJECTIVE = -1, BOUND = -2, MOST_VARIABLES = 6 };

/* With affine a and b: a if linear, or else exp(a) * b^power. */
typedef struct {
    int row, linear, power, size;
    int variables[MOST_VARIABLES];
    double a0, b0, a[MOST_VARIABLES], b[MOST_VARIABLES];
    double value, inverse_b;
    int jacobian[MOST_VARIABLES], hessian[MOST_VARIABLES * (MOST_VARIABLES + 1) / 2];
} Term;

/* The distinct places of a sparse matrix, found through an open-addressed table. */
typedef struct {
    int count, *rows, *columns, *table;
    size_t capacity;
} Places;

static int term_count, iterations, in_domain;
static Term *terms;
static Places jacobian, hessian;
static double callback_seconds;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static void require(int holds, const char *fault) {
    if (!holds) {
        fprintf(stderr, "ipopt-driver: %s\n", fault);
        exit(1);
    }
}

static void *zeros(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

static Places no_places(size_t most) {
    return (Places){0, zeros(most, sizeof(int)), zeros(most, sizeof(int)), zeros(2 * most, sizeof(int)), 2 * most};
}

static int place(Places *places, int row, int column) {
    size_t at = ((size_t)row * 2654435761u + (size_t)column * 40503u) % places->capacity;
    for (; places->table[at]; at = (at + 1) % places->capacity) {
        int known = places->table[at] - 1;
        if (places->rows[known] == row && places->columns[known] == column) return known;
    }
    places->rows[places->count] = row;
    places->columns[places->count] = column;
    places->table[at] = ++places->count;
    return places->count - 1;
}

static void move_to(const double *x) {
    in_domain = 1;
    for (Term *t = terms; t < terms + term_count; t++) {
        double a = t->a0, b = t->b0;
        for (int k = 0; k < t->size; k++) {
            a += t->a[k] * x[t->variables[k]];
            b += t->b[k] * x[t->variables[k]];
        }
        in_domain &= b > 0;
        t->inverse_b = 1 / b;
        t->value = t->linear ? a : exp(a) * (t->power < 0 ? t->inverse_b : b);
    }
}

static void begin(const double *x, Bool new_x) {
    callback_seconds -= now();
    if (new_x && x) move_to(x);
}

static Bool end(Bool result) {
    callback_seconds += now();
    return result;
}

static double log_slope(const Term *t, int k) { return t->a[k] + t->power * t->b[k] * t->inverse_b; }

static double slope(const Term *t, int k) { return t->linear ? t->a[k] : t->value * log_slope(t, k); }

static Bool list_places(const Places *places, Index *rows, Index *columns) {
    memcpy(rows, places->rows, places->count * sizeof(int));
    memcpy(columns, places->columns, places->count * sizeof(int));
    return TRUE;
}

static Bool objective(Index n, Number *x, Bool new_x, Number *value, UserDataPtr unused) {
    begin(x, new_x);
    *value = 0;
    for (Term *t = terms; t < terms + term_count; t++)
        if (t->row == OBJECTIVE) *value += t->value;
    return end(in_domain);
}

static Bool gradient(Index n, Number *x, Bool new_x, Number *values, UserDataPtr unused) {
    begin(x, new_x);
    memset(values, 0, n * sizeof(double));
    for (Term *t = terms; t < terms + term_count; t++)
        for (int k = 0; t->row == OBJECTIVE && k < t->size; k++) values[t->variables[k]] += slope(t, k);
    return end(in_domain);
}

static Bool constraints(Index n, Number *x, Bool new_x, Index m, Number *values, UserDataPtr unused) {
    begin(x, new_x);
    memset(values, 0, m * sizeof(double));
    for (Term *t = terms; t < terms + term_count; t++)
        if (t->row >= 0) values[t->row] += t->value;
    return end(in_domain);
}

static Bool first_derivatives(Index n, Number *x, Bool new_x, Index m, Index count, Index *rows, Index *columns,
                              Number *values, UserDataPtr unused) {
    if (!values) return list_places(&jacobian, rows, columns);
    begin(x, new_x);
    memset(values, 0, count * sizeof(double));
    for (Term *t = terms; t < terms + term_count; t++)
        for (int k = 0; t->row >= 0 && k < t->size; k++) values[t->jacobian[k]] += slope(t, k);
    return end(in_domain);
}

static Bool second_derivatives(Index n, Number *x, Bool new_x, Number objective_factor, Index m, Number *multipliers,
                               Bool new_multipliers, Index count, Index *rows, Index *columns, Number *values,
                               UserDataPtr unused) {
    if (!values) return list_places(&hessian, rows, columns);
    begin(x, new_x);
    memset(values, 0, count * sizeof(double));
    for (Term *t = terms; t < terms + term_count; t++) {
        if (t->linear) continue;
        double weight = t->value * (t->row == OBJECTIVE ? objective_factor : multipliers[t->row]);
        double bend = t->power * t->inverse_b * t->inverse_b;
        for (int k = 0, entry = 0; k < t->size; k++)
            for (int j = 0; j <= k; j++)
                values[t->hessian[entry++]] += weight * (log_slope(t, k) * log_slope(t, j) - bend * t->b[k] * t->b[j]);
    }
    return end(in_domain);
}

static Bool count_iteration(Index mode, Index iteration, Number value, Number primal, Number dual, Number mu,
                            Number step, Number shift, Number dual_length, Number primal_length, Index trials,
                            UserDataPtr unused) {
    iterations = iteration;
    return TRUE;
}

static void read_term(FILE *file, Term *t) {
    require(fscanf(file, "%d %d %d %lf %lf %d", &t->row, &t->linear, &t->power, &t->a0, &t->b0, &t->size) == 6
                && t->size <= MOST_VARIABLES, "bad term");
    for (int k = 0; k < t->size; k++)
        require(fscanf(file, "%d %lf %lf", &t->variables[k], &t->a[k], &t->b[k]) == 3, "bad variable");
}

/* IPOPT handles a bound more cheaply than a constraint. Returns how many constraints are left. */
static int extract_bounds(int m, double *lower, double *upper) {
    int *sizes = zeros(m, sizeof(int)), *numbers = zeros(m, sizeof(int)), left = 0;
    for (Term *t = terms; t < terms + term_count; t++)
        if (t->row >= 0) sizes[t->row] += t->linear && t->size == 1 ? 1 : 2;
    for (int row = 0; row < m; row++) numbers[row] = sizes[row] == 1 ? BOUND : left++;
    for (Term *t = terms; t < terms + term_count; t++) {
        if (t->row >= 0) t->row = numbers[t->row];
        if (t->row != BOUND) continue;
        int variable = t->variables[0];
        if (t->a[0] > 0) upper[variable] = fmin(upper[variable], -t->a0 / t->a[0]);
        else lower[variable] = fmax(lower[variable], -t->a0 / t->a[0]);
    }
    return left;
}

static void find_places(void) {
    jacobian = no_places((size_t)term_count * MOST_VARIABLES);
    hessian = no_places((size_t)term_count * MOST_VARIABLES * (MOST_VARIABLES + 1) / 2);
    for (Term *t = terms; t < terms + term_count; t++)
        for (int k = 0, entry = 0; k < t->size; k++) {
            if (t->row >= 0) t->jacobian[k] = place(&jacobian, t->row, t->variables[k]);
            for (int j = 0; !t->linear && j <= k; j++)
                t->hessian[entry++] = place(&hessian, t->variables[k], t->variables[j]);
        }
}

static double *filled(int count, double value) {
    double *values = zeros(count, sizeof(double));
    for (int k = 0; k < count; k++) values[k] = value;
    return values;
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: ipopt-driver FILE monotone|adaptive");
    FILE *file = fopen(argv[1], "r");
    int n, m;
    require(file && fscanf(file, "%d %d %d", &n, &m, &term_count) == 3, "cannot read the program");
    double *x = filled(n, 0), *lower = filled(n, -1e20), *upper = filled(n, 1e20), value;
    for (int k = 0; k < n; k++) require(fscanf(file, "%lf", &x[k]) == 1, "bad start");
    terms = zeros(term_count, sizeof(Term));
    for (int k = 0; k < term_count; k++) read_term(file, &terms[k]);
    m = extract_bounds(m, lower, upper);
    find_places();

    IpoptProblem problem = CreateIpoptProblem(n, lower, upper, m, filled(m, -1e20), filled(m, 0), jacobian.count,
                                              hessian.count, 0, objective, constraints, gradient, first_derivatives,
                                              second_derivatives);
    AddIpoptIntOption(problem, "print_level", 0);
    AddIpoptStrOption(problem, "sb", "yes");
    AddIpoptStrOption(problem, "mu_strategy", argv[2]);
    AddIpoptNumOption(problem, "tol", 1e-4);
    SetIntermediateCallback(problem, count_iteration);
    double start = now();
    int status = IpoptSolve(problem, x, NULL, &value, NULL, NULL, NULL, NULL);
    printf("%d %.9f %d %.6f %.6f\n", status, value, iterations, now() - start, callback_seconds);
    return 0;
}
