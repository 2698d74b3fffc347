# How the command line's JVM is found and started. Sourced by ./wattpath in a checkout and bin/wattpath in the archive.

fail() {
    echo "wattpath: $1" >&2
    exit 1
}

# Sets $java.
find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or newer, or unset it."
    else
        java=$(command -v java) || fail "Java 17 or newer is needed, and java is not on the PATH. Install it, or set JAVA_HOME."
    fi
}

require_java_17() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
    [ "${version:-17}" -ge 17 ] || fail "Java 17 or newer is needed, and $java is older. Install it, or set JAVA_HOME."
}

# In an ASCII locale Java garbles every other character in arguments and file names.
use_utf8_locale() {
    case $(locale charmap 2>/dev/null) in
        '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac
}

# Succeeds if $classes, a class-data archive that shortens the start, was recorded for jar $1 as it is now.
has_class_data() {
    [ -f "$classes" ] && [ ! "$classes" -nt "$1" ] && [ ! "$classes" -ot "$1" ]
}

# Records the classes that planning an example loads. A half-written archive can crash Java, so it gets its name only
# when whole. An empty one marks a failure, after which starts are only slower.
record_class_data() (
    partial=$classes.$$
    trap 'rm -f "$partial" "$partial.list"' EXIT
    trap 'exit 130' HUP INT TERM
    cd "${1%/*}"
    "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$partial.list" \
        -jar "$1" plan cost239-5 --effort fast -o /dev/null &&
        "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$partial.list" \
            -XX:SharedArchiveFile="$partial" -cp "$1" || rm -f "$partial"
    touch -r "$1" "$partial" && mv -f "$partial" "$classes"
) </dev/null >/dev/null 2>&1

# Replaces this process with the command line in jar $1, given the remaining arguments.
run_wattpath() {
    use_utf8_locale
    key=$(echo "$java $1" | cksum)
    classes=${1%/*}/classes-${key%% *}.jsa
    if ! has_class_data "$1"; then
        require_java_17
        # `up` would wait longer for the recording than it gains from it.
        [ "${2-}" = up ] || [ ! -w "${1%/*}" ] || record_class_data "$1" || :
    fi
    if has_class_data "$1" && [ -s "$classes" ]; then
        set -- -XX:SharedArchiveFile="$classes" -jar "$@"
    else
        set -- -jar "$@"
    fi
    # With its defaults the optimising compiler takes as much CPU as a plan of 100 nodes does. These halve that.
    compiler="-XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -XX:LoopUnrollLimit=0 -XX:LoopOptsCount=5
        -XX:-UseLoopPredicate -XX:-PartialPeelLoop -XX:-DoEscapeAnalysis -XX:Tier3DelayOn=2"
    # A small young generation keeps small plans in little memory, while the heap may still grow for large ones.
    set -f
    exec "$java" -XX:+UseSerialGC -Xms128m -Xmn64m -XX:MaxRAMPercentage=75 -XX:-UsePerfData $compiler \
        -Xlog:disable -Xlog:all=error:stderr ${WATTPATH_JAVA_OPTS-} "$@"
}
