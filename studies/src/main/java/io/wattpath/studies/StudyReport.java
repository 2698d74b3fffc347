package io.wattpath.studies;

import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The outcome of studies, each of which is also a CSV table and an SVG plot.
 *
 * @param page HTML that shows the plots beside the published claims
 * @param headlines what each study measured, in a sentence
 */
public record StudyReport(String page, List<String> headlines) {
    /** The name of the page. */
    public static final String INDEX = "index.html";

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>Wattpath studies</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; color: #1c1c1c; background: #fff }
            section { border-top: 1px solid #ddd; margin-top: 2rem }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: .25rem 1rem }
            dt { font-weight: 600 } dd { margin: 0 } img { max-width: 100%%; height: auto }
            </style>
            <h1>The paper's studies on %s</h1>
            <p>Published claims are those of Hadi and Pakravan, arXiv:1705.06891, section VI, for COST239.
            Here %s Tb/s stands for the paper's 60 Tb/s. Parameters are the defaults%s.</p>
            %s</html>
            """;

    private static final String SECTION = """
            <section id="%1$s">
            <h2>%2$s. %3$s</h2>
            <dl><dt>Published</dt><dd>%4$s</dd><dt>Measured</dt><dd>%5$s</dd><dt>Data</dt><dd><a href="%1$s.csv">%1$s.csv</a></dd></dl>
            <img src="%1$s.svg" alt="%3$s">
            </section>
            """;

    /** Runs studies, and hands each table and plot to {@code files}, by name, as soon as it is ready. */
    public static StudyReport run(List<Study> studies, Lab lab, BiConsumer<String, String> files) {
        List<String> headlines = new ArrayList<>();
        StringBuilder sections = new StringBuilder();
        for (Study study : studies) {
            Findings findings = study.run(lab);
            files.accept(study.key() + ".csv", findings.csv());
            files.accept(study.key() + ".svg", SvgPlot.draw(study.title(), findings));
            headlines.add(study.key() + ": " + findings.measured());
            sections.append(Findings.format(
                    SECTION,
                    study.key(),
                    study.number(),
                    study.title(),
                    SvgPlot.escape(study.published()),
                    SvgPlot.escape(findings.measured())));
        }
        Map<String, Object> set = lab.reference().parameters().overrides();
        return new StudyReport(
                Findings.format(
                        PAGE,
                        SvgPlot.escape(lab.reference().name()),
                        Text.number(lab.reference().totalGbps() / 1e3),
                        set.isEmpty() ? "" : SvgPlot.escape(", but for " + set),
                        sections),
                headlines);
    }
}
