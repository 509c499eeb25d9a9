package dev.trufflesleef.polyglot;

import dev.trufflesleef.Tier;
import dev.trufflesleef.guest.Diagnosis;
import dev.trufflesleef.guest.Guest;
import dev.trufflesleef.guest.Installation;
import java.util.Objects;
import org.graalvm.polyglot.Context;

/**
 * Replaces the math functions of JavaScript, Python and Ruby, and gives each the {@code sleef} object.
 *
 * <p>No method needs host access or grants any, and none affects another context. The context need not permit the
 * language {@code sleef}, but contexts on one engine share the library's compiled code only if they do.
 */
public final class SleefMath {
    private SleefMath() {}

    /**
     * Installs the library in every guest of the context: now in those that have started, and in any other when it
     * starts. It starts no guest itself. The tier is the default one, whichever was installed before.
     *
     * @param context the context, as its builder returned it
     */
    public static void install(Context context) {
        install(context, Tier.DEFAULT);
    }

    /**
     * As {@link #install(Context)}, with a chosen tier behind the guests' math functions. It takes the place of any
     * tier that is installed.
     *
     * @param context the context, as its builder returned it
     * @param tier the accuracy of the math functions, and of functions that are vectorized from now on
     */
    public static void install(Context context, Tier tier) {
        Installation.inEveryGuest(context, Objects.requireNonNull(tier, "tier"));
    }

    /**
     * Starts one guest and installs the library in it.
     *
     * @param context the context, as its builder returned it
     * @param languageId {@code js}, {@code python} or {@code ruby}
     * @throws IllegalArgumentException if that is no such guest, or the guest is missing or not permitted
     */
    public static void install(Context context, String languageId) {
        install(context, languageId, Tier.DEFAULT);
    }

    /**
     * Starts one guest and installs a chosen tier in it.
     *
     * @param context the context, as its builder returned it
     * @param languageId {@code js}, {@code python} or {@code ruby}
     * @param tier the accuracy of the math functions, and of functions that are vectorized from now on
     * @throws IllegalArgumentException if that is no such guest, or the guest is missing or not permitted
     */
    public static void install(Context context, String languageId, Tier tier) {
        Installation.inOneGuest(context, Guest.named(languageId), Objects.requireNonNull(tier, "tier"));
    }

    /**
     * Starts one guest and gives it the {@code sleef} object, but leaves its math functions as they are.
     *
     * @param context the context, as its builder returned it
     * @param languageId {@code js}, {@code python} or {@code ruby}
     * @throws IllegalArgumentException if that is no such guest, or the guest is missing or not permitted
     */
    public static void provide(Context context, String languageId) {
        Installation.inOneGuest(context, Guest.named(languageId), null);
    }

    /**
     * Tells how this JVM runs the library.
     *
     * @return the settings, with the remedy for each slow one
     */
    public static SleefInfo info() {
        Diagnosis found = Diagnosis.ofThisJvm();
        return new SleefInfo(
                found.version(),
                found.backend(),
                found.doubleLanes(),
                found.floatLanes(),
                found.fma(),
                found.truffleCompiles(),
                found.advice());
    }
}
