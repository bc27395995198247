package dev.thrill.submission.student;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Test
    void aStatementCanNeitherRunNorFetchAnything() {
        String html = Markdown.render("<script>go()</script>\n\n[link](javascript:go()) ![a plot](plot.png)")
                .toString();

        assertThat(html).contains("&lt;script&gt;", ">a plot</a>").doesNotContain("<script", "javascript:", "<img");
    }

    @Test
    void thePageKeepsItsOnlyTitle() {
        assertThat(Markdown.render("# Title\n\n# Input").toString()).isEqualTo("<h2>Input</h2>\n");
    }
}
