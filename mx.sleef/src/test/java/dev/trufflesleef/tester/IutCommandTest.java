package dev.trufflesleef.tester;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class IutCommandTest {
    /** The far end of the pipe in {@link AccuracyCommandTest}. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new IutCommand()).execute(args));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            exp default 3ff0000000000000      | 4005bf0a8b145769
            powf fast 40000000 00000000       | 3f800000
            exp10 precise 4037000000000000    | 44b52d02c7e14af6
            frexpf default 41000000           | 3f000000 40800000
            ""                                | error: expected a function, a tier and the bits of each argument
            sine default 3ff0000000000000     | error: unknown function 'sine'
            sin quick 3ff0000000000000        | error: unknown tier 'quick': use default, fast or precise
            sin default 3f800000              | error: '3f800000' is not 16 hexadecimal digits
            pow default 3ff0000000000000      | error: pow takes 2 argument(s) but got 1
            """)
    void answersAndGoesOn(String request, String answer) throws IOException {
        StringWriter answers = new StringWriter();
        BufferedReader requests = new BufferedReader(new StringReader(request + "\nfabsf default bf800000\n"));

        int status = new IutCommand().serve(requests, new PrintWriter(answers));

        List<String> lines = answers.toString().lines().toList();
        assertEquals(List.of(answer, "3f800000"), List.of(lines.getFirst().split(";")[0], lines.getLast()));
        assertEquals(answer.startsWith("error") ? 1 : 0, status);
    }
}
