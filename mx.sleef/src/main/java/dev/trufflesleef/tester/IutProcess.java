package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The tester's end of the pipe to an {@link IutCommand}. */
final class IutProcess implements AutoCloseable {
    /** So few that their answers fit in any pipe's buffer, and neither end can block the other. */
    private static final int REQUESTS_IN_FLIGHT = 100;

    private static final int SECONDS_TO_EXIT = 5;

    private final String command;
    private final Process process;

    IutProcess(String command) {
        this.command = command;
        try {
            process = new ProcessBuilder("sh", "-c", command)
                    .redirectError(Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new TesterException("cannot start '" + command + "': " + e.getMessage(), e);
        }
    }

    Subject subject(Target target, Tier tier) {
        return new Remote(this, target, tier);
    }

    private record Remote(IutProcess process, Target target, Tier tier) implements Subject {
        @Override
        public String origin() {
            return "iut";
        }

        @Override
        public List<Answer> compute(List<double[]> inputs) {
            List<double[]> results = new ArrayList<>();
            for (int at = 0; at < inputs.size(); at += REQUESTS_IN_FLIGHT) {
                results.addAll(process.ask(this, inputs.subList(at, Math.min(inputs.size(), at + REQUESTS_IN_FLIGHT))));
            }
            return results.stream().map(Answer::new).toList();
        }
    }

    private synchronized List<double[]> ask(Subject subject, List<double[]> inputs) {
        Target target = subject.target();
        String prefix = target + " " + Subject.word(subject.tier()) + " ";
        try {
            for (double[] input : inputs) {
                process.outputWriter().write(prefix + target.format().encode(input) + "\n");
            }
            process.outputWriter().flush();
            List<double[]> results = new ArrayList<>();
            while (results.size() < inputs.size()) {
                results.add(readAnswer(target));
            }
            return results;
        } catch (IOException e) {
            throw new TesterException("'" + command + "' stopped answering: " + e.getMessage(), e);
        }
    }

    private double[] readAnswer(Target target) throws IOException {
        String answer = process.inputReader().readLine();
        if (answer == null) {
            throw new IOException("its output ended");
        }
        String[] words = answer.strip().split("\\s+");
        try {
            if (words.length != target.function().results().size()) {
                throw new IllegalArgumentException("wrong number of results");
            }
            return target.format().decode(words);
        } catch (IllegalArgumentException e) {
            throw new TesterException("'" + command + "' answered '" + answer + "', not the bits of " + target, e);
        }
    }

    @Override
    public void close() {
        try {
            process.outputWriter().close();
            process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS);
        } catch (IOException alreadyGone) {
            // Whoever met the broken pipe first has reported it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
