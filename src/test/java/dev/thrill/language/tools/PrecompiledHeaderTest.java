package dev.thrill.language.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecompiledHeaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <iostream>\nint main() {}",
                "// Week 3\n/* two\n lines */\n#include <vector>\n# include<stdio.h> // printf\n#include<iostream>\n"
            })
    void streamsAreReadFirstWhereOnlyStandardHeadersComeBefore(String source) {
        assertThat(PrecompiledHeader.of(source)).contains(new PrecompiledHeader("iostream", true));
    }

    /** Reading it first would change what each of these means. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <cstdio>\nint cout;",
                "// #include <iostream>\nint cout;",
                "/*\n#include <iostream>\n*/",
                "// continued \\\n#include <iostream>\n",
                "#define _GLIBCXX_DEBUG\n#include <iostream>\n",
                "#pragma GCC optimize(\"O3\")\n#include <iostream>\n",
                "#ifdef LOCAL\n#include <iostream>\n#endif\n",
                "#include \"mine.h\"\n#include <iostream>\n"
            })
    void anyOtherFileIsCompiledAsItStands(String source) {
        assertThat(PrecompiledHeader.of(source)).isEmpty();
    }
}
