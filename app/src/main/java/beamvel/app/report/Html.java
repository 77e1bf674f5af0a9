package beamvel.app.report;

import beamvel.app.output.Json;
import beamvel.app.report.Chapter.Block;
import beamvel.app.report.Chapter.Listing;
import beamvel.app.report.Chapter.Paragraph;
import beamvel.app.report.Chapter.Table;
import beamvel.app.report.Chapter.Views;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A page as one HTML file. Its words need no script, so that a mail program's preview shows the verdict. */
final class Html {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private final StringBuilder html = new StringBuilder(1 << 18);
    private final PlotData plots = new PlotData();

    private Html() {}

    static void write(String title, Page page, OutputStream out) throws IOException {
        Html writer = new Html();
        writer.head(title);
        writer.body(title, page);
        for (String part : List.of(
                writer.html.toString(),
                "<script id=\"data\" type=\"application/json\">",
                Json.of(writer.plots.of(page)),
                "</script>\n<script>\n/*\n",
                Resources.text("uplot-notice.txt"),
                "\n*/\n",
                Resources.text(UPLOT + "dist/uPlot.iife.min.js"),
                "</script>\n<script>\n",
                Resources.text("plot.js"),
                Resources.text("page.js"),
                "</script>\n</body>\n</html>\n")) {
            out.write(part.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void head(String title) {
        html.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """);
        element("title", title);
        html.append("<style>\n")
                .append(Resources.text(UPLOT + "dist/uPlot.min.css"))
                .append(Resources.text("page.css"))
                .append("</style>\n</head>\n");
    }

    private void body(String title, Page page) {
        html.append("<body>\n");
        element("h1", title);
        html.append("<nav>\n");
        for (Chapter chapter : page.chapters.values()) {
            element("a", "href", "#".concat(anchor(chapter)), chapter.title);
        }
        html.append("</nav>\n<noscript><p>The figures need JavaScript. Open this file in a browser.</p></noscript>\n");
        for (Chapter chapter : page.chapters.values()) {
            html.append("<section id=\"").append(anchor(chapter)).append("\">\n");
            element("h2", chapter.title);
            chapter.blocks.forEach(this::block);
            html.append("</section>\n");
        }
    }

    private void block(Block block) {
        if (block instanceof Paragraph paragraph) {
            element("p", "class", paragraph.style(), paragraph.text());
        } else if (block instanceof Views views) {
            element("div", "data-views", Integer.toString(plots.add(views)), "");
        } else if (block instanceof Listing listing) {
            html.append("<details>\n");
            element("summary", listing.summary());
            element("pre", listing.text());
            html.append("</details>\n");
        } else if (block instanceof Table table) {
            html.append("<div class=\"table\"><table>\n");
            row("th", table.headings());
            table.rows().forEach(cells -> row("td", cells));
            html.append("</table></div>\n");
        }
    }

    private void row(String tag, List<String> cells) {
        html.append("<tr>");
        for (String cell : cells) {
            element(tag, cell);
        }
        html.append("</tr>\n");
    }

    private void element(String tag, String text) {
        element(tag, "", "", text);
    }

    private void element(String tag, String attribute, String value, String text) {
        html.append('<').append(tag);
        if (!value.isEmpty()) {
            html.append(' ').append(attribute).append("=\"").append(value).append('"');
        }
        html.append('>');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '&' -> html.append("&amp;");
                default -> html.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        }
        html.append("</").append(tag).append(">\n");
    }

    private static String anchor(Chapter chapter) {
        return chapter.title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
