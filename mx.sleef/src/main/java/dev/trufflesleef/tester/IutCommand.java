package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The implementation under test: computes on a machine that has no MPFR, for a tester on one that has. */
@Command(
        name = "iut",
        description = {
            "Answers requests for results over a pipe, for 'sleef accuracy --iut'.",
            "A request is a line with a function, a tier (default, fast or precise) and the bits of each argument: 16"
                    + " hexadecimal digits for a double, 8 for a float. Integers travel as floating-point numbers."
                    + " The answer is a line with the bits of each result, or one that starts with 'error:'."
        },
        footer = {"", "Example:", "  echo 'sin default 3ff0000000000000' | sleef iut"})
public final class IutCommand implements Callable<Integer> {
    private final Map<List<String>, KernelSubject> subjects = new HashMap<>();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        return serve(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                new PrintWriter(spec.commandLine().getOut(), false));
    }

    /** Answers until the requests end. Returns the exit status, which is 1 if any was refused. */
    int serve(BufferedReader requests, PrintWriter answers) throws IOException {
        int status = 0;
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            try {
                answers.println(answer(request.strip().split("\\s+")));
            } catch (IllegalArgumentException refusal) {
                answers.println("error: " + refusal.getMessage());
                status = 1;
            }
            if (!requests.ready()) {
                answers.flush();
            }
        }
        answers.flush();
        return status;
    }

    private String answer(String[] words) {
        if (words.length < 2) {
            throw new IllegalArgumentException("expected a function, a tier and the bits of each argument");
        }
        KernelSubject subject = subjects.computeIfAbsent(List.of(words[0], words[1]), IutCommand::subject);
        Target target = subject.target();
        double[] input = target.format().decode(Arrays.copyOfRange(words, 2, words.length));
        if (input.length != target.function().arity()) {
            throw new IllegalArgumentException(
                    target + " takes " + target.function().arity() + " argument(s) but got " + input.length);
        }
        return target.format().encode(subject.apply(input));
    }

    private static KernelSubject subject(List<String> nameAndTier) {
        Tier tier = Arrays.stream(Tier.values())
                .filter(candidate -> Subject.word(candidate).equals(nameAndTier.getLast()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown tier '" + nameAndTier.getLast() + "': use default, fast or precise"));
        return new KernelSubject(Target.named(nameAndTier.getFirst()), tier, Family.current());
    }
}
