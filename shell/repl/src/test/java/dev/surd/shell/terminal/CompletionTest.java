package dev.surd.shell.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.shell.Shell;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private final Completion completion = new Completion(new Shell().interpreter());

    @ParameterizedTest
    @CsvSource({
        "sq, sqrt squares",
        "sqrt 3 tr, trace=",
        "sqrt 3 trace=a, trace=all",
        "sqrt 3 by he, hero heath",
        "sqrt 3 by cf s, scale= steps=",
        "sqrt 3 by cf then hero s, steps=",
        "sqrt 3 by round mode=, mode=nearest mode=down mode=up",
        "compare 3 by hero v, vs",
        "define a = bi, bisect",
        "help rec, reconstructions",
        "verify dy, dyadic",
        "explain sul, sulba",
        "set notation se, sexagesimal",
        "survey fi, file="
    })
    void offers(String line, String expected) {
        List<String> words = List.of(line.split(" ", -1));
        String typed = words.get(words.size() - 1);
        assertThat(completion.offers(words.subList(0, words.size() - 1), typed).stream()
                        .filter(offer -> offer.startsWith(typed)))
                .containsExactly(expected.split(" ", -1));
    }
}
