package dev.trufflesleef.bench.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.trufflesleef.Precision;
import dev.trufflesleef.bench.plan.Inputs;
import dev.trufflesleef.bench.plan.Language;
import dev.trufflesleef.bench.plan.Peer;
import dev.trufflesleef.bench.plan.Row;
import dev.trufflesleef.bench.plan.Selection;
import dev.trufflesleef.bench.plan.Suite;
import dev.trufflesleef.bench.plan.Trial;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A comparison of speeds means nothing unless the peers compute the same thing. */
class WorkloadsTest {
    private static final int SIZE = 32;

    private final Map<Row, double[]> firstOutputs = new HashMap<>();
    private final Set<Peer> peersSeen = EnumSet.noneOf(Peer.class);

    @Test
    void javaPeersAgree() {
        for (Trial trial : smallTrials(Suite.PAPER, Suite.EXTRA, Suite.CATALOG)) {
            JavaWorkloads.of(trial).ifPresent(workload -> compare(trial, workload));
        }
        Set<Peer> expected = EnumSet.range(Peer.OURS, Peer.STRICT_MATH);
        if (!System.getProperty("os.arch").equals("amd64")) {
            expected.remove(Peer.LIBMVEC);
        }
        assertTrue(peersSeen.containsAll(expected), peersSeen::toString);
    }

    @Test
    void guestPeersAgree() {
        try (GuestWorkloads guests = GuestWorkloads.forColdStart()) {
            for (Trial trial : smallTrials(Suite.GUESTS, Suite.FORMULAS)) {
                // These two run another peer's guest code, in contexts that take seconds to start.
                if (!Set.of(Peer.BLOCK, Peer.REPLACED).contains(trial.peer())
                        || trial.row().language() == Language.JS) {
                    compare(trial, guests.of(trial));
                }
            }
            Inputs inputs = new Inputs(List.of(new Inputs.Range(1, 2), new Inputs.Range(3, 4)), Inputs.Twist.NONE);
            Row users = new Row(Suite.FORMULAS, Language.JS, "(a, b) => a * cos(b)", Precision.DOUBLE, inputs, SIZE);
            for (Trial trial : List.of(new Trial(users, Peer.STOCK), new Trial(users, Peer.FUSED))) {
                compare(trial, guests.of(trial));
            }
        }
        assertEquals(EnumSet.range(Peer.STOCK, Peer.FUSED), peersSeen);
    }

    @Test
    void theCatalogsInputsGiveOrdinaryResults() {
        for (Trial trial : smallTrials(Suite.CATALOG)) {
            if (trial.peer() == Peer.SCALAR_LOOP) {
                double[] output = output(JavaWorkloads.of(trial).orElseThrow());
                assertTrue(Arrays.stream(output).allMatch(Double::isFinite), trial::toString);
            }
        }
    }

    @Test
    void aMissingLibraryIsReportedWithItsPackage() {
        var absent = assertThrows(AbsentPeerException.class, () -> NativePeers.load("libnone-dev", "libnone.so.0"));
        assertEquals("install the package libnone-dev", absent.getMessage());
    }

    @Test
    void aColdStartSettlesAtTheFirstCallNearItsFinalSpeed() {
        long[] nanos = {20_000_000, 90_000_000, 20_000_000, 1_200_000, 1_000_000, 1_000_000};
        Measurement measurement =
                ColdStarts.summarize(smallTrials(Suite.COLD_START).getFirst(), nanos);
        assertEquals(new Measurement.ColdStart(20, 90, 0.1312), measurement.coldStart());
    }

    private void compare(Trial trial, Workload workload) {
        double[] output = output(workload);
        assertTrue(Arrays.stream(output).anyMatch(value -> value != 0), trial::toString);
        double[] expected = firstOutputs.computeIfAbsent(trial.row(), _ -> output);
        double tolerance = trial.row().precision() == Precision.DOUBLE ? 1e-12 : 1e-5;
        for (int i = 0; i < SIZE; i++) {
            double scale = Double.isFinite(expected[i]) ? Math.max(1, Math.abs(expected[i])) : 0;
            assertEquals(expected[i], output[i], tolerance * scale, trial::toString);
        }
        peersSeen.add(trial.peer());
    }

    private static double[] output(Workload workload) {
        workload.call().run();
        return IntStream.range(0, SIZE).mapToDouble(workload.output()).toArray();
    }

    private static List<Trial> smallTrials(Suite... suites) {
        return new Selection(List.of(suites), Set.of(), Set.of(), Set.of(), List.of())
                .trials().stream()
                        .map(trial -> new Trial(trial.row().in(trial.row().suite(), SIZE), trial.peer()))
                        .toList();
    }
}
