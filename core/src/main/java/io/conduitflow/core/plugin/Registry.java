package io.conduitflow.core.plugin;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.shared.PluginCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Admits providers one by one, and notes why it turns any away. Those that Conduit added after its first release are
 * admitted last, so that none can displace a user's plugin.
 */
final class Registry {
    /** The id of the exact solvers, which are no plugin. */
    private static final String EXACT = "exact";

    private final Set<String> reserved = new HashSet<>();
    private final Map<String, Guard> byIdentity = new TreeMap<>();
    private final Set<String> heldByUsers = new HashSet<>();
    private final List<Guard> latecomers = new ArrayList<>();
    private final Map<String, Claim> claimsOnUsers = new HashMap<>();
    private final Map<String, Claim> claimsOnBuiltIns = new HashMap<>();
    private final ProductRegistry catalogues = new ProductRegistry(Service.CATALOGUE);
    private final ProductRegistry materials = new ProductRegistry(Service.MATERIAL);
    private final List<Warning> faults = new ArrayList<>();

    Registry(Set<String> reservedNames) {
        for (String name : reservedNames) {
            reserved.add(letters(name));
        }
    }

    void refuse(Warning fault) {
        faults.add(fault);
    }

    /** Reads a provider's declarations, and keeps it if they are sound and clash with none before it. */
    void offer(Service service, Object provider, Origin origin) {
        if (service == Service.CATALOGUE || service == Service.MATERIAL) {
            (service == Service.CATALOGUE ? catalogues : materials).offer(provider, origin, faults);
        } else {
            offerGuarded(service, (Plugin) provider, origin);
        }
    }

    private void offerGuarded(Service service, Plugin provider, Origin origin) {
        Guard guard;
        try {
            guard = Guard.around(service, provider, origin);
        } catch (Throwable thrown) {
            refuse(Faults.thrown(Faults.provider(provider.getClass().getName(), origin), thrown));
            return;
        }
        Warning fault = malformation(guard);
        Seniority seniority = Seniority.of(provider, guard);
        if (fault != null) {
            refuse(fault);
        } else if (seniority == Seniority.LATER_RELEASE) {
            latecomers.add(guard);
        } else {
            admit(guard, seniority);
        }
    }

    private void admit(Guard guard, Seniority seniority) {
        Warning fault = clash(guard, seniority);
        if (fault != null) {
            refuse(fault);
            return;
        }
        byIdentity.put(guard.identity(), guard);
        if (seniority == Seniority.USERS) {
            heldByUsers.add(guard.identity());
        }
        for (Parameter parameter : guard.declared()) {
            Claim claim = new Claim(guard, parameter);
            if (seniority.bindsUsers(guard, parameter)) {
                claimsOnUsers.putIfAbsent(letters(parameter.name()), claim);
            }
            if (seniority != Seniority.USERS) {
                claimsOnBuiltIns.putIfAbsent(letters(parameter.name()), claim);
            }
        }
    }

    /** A method also yields where it would answer in place of the user's, or for a shape or law it does not know. */
    private boolean yields(Guard latecomer) {
        if (heldByUsers.contains(latecomer.identity())) {
            return true;
        }
        return latecomer instanceof GuardedMethod method
                && (heldByUsers.contains(GuardedMethod.identity(method.id(), ""))
                        || isTakenOver(Service.SHAPE, method.shapeId())
                        || isTakenOver(Service.LAW, method.lawId()));
    }

    private boolean isTakenOver(Service service, Optional<String> id) {
        return id.isPresent()
                && heldByUsers.contains(Guard.identity(service, id.get()))
                && service.since().isLater(id.get());
    }

    /** Ends the admissions. */
    Plugins plugins() {
        for (Guard latecomer : latecomers) {
            if (!yields(latecomer)) {
                admit(latecomer, Seniority.LATER_RELEASE);
            }
        }
        List<Shape> shapes = new ArrayList<>();
        List<FrictionLaw> laws = new ArrayList<>();
        List<Method> methods = new ArrayList<>();
        for (Guard guard : byIdentity.values()) {
            if (guard instanceof Shape shape) {
                shapes.add(shape);
            } else if (guard instanceof FrictionLaw law) {
                laws.add(law);
            } else {
                methods.add((Method) guard);
            }
        }
        return new Plugins(shapes, laws, methods, catalogues, materials, faults);
    }

    private static @Nullable Warning malformation(Guard guard) {
        if (!isWellFormed(guard.id())) {
            return badName(guard.name(), guard.id());
        }
        Set<String> seen = new HashSet<>();
        for (Parameter parameter : guard.declared()) {
            if (!isWellFormed(parameter.name())) {
                return badName(guard.name(), parameter.name());
            }
            if (!seen.add(letters(parameter.name()))) {
                Text reason = Text.of("it declares {0} twice", "elle déclare {0} deux fois");
                return Faults.of(PluginCodes.MALFORMED, guard.name(), reason.with(parameter));
            }
        }
        if (guard.required() < 0 || guard.required() > seen.size()) {
            Text reason =
                    Text.of("it requires {0} values but declares {1}", "elle exige {0} valeurs mais en déclare {1}");
            return Faults.of(PluginCodes.MALFORMED, guard.name(), reason.with(guard.required(), seen.size()));
        }
        return null;
    }

    static Warning badName(Text plugin, String name) {
        Text reason = Text.of(
                "the name \"{0}\" must be lower-case words joined by hyphens, such as top-width",
                "le nom « {0} » doit être fait de mots en minuscules reliés par des tirets, comme top-width");
        return Faults.of(PluginCodes.MALFORMED, plugin, reason.with(name));
    }

    private @Nullable Warning clash(Guard guard, Seniority seniority) {
        Guard holder = byIdentity.get(guard.identity());
        if (holder != null || (guard.service() == Service.METHOD && guard.id().equals(EXACT))) {
            return Faults.duplicate(
                    guard.name(),
                    holder == null ? "io.conduitflow.solvers" : holder.origin().place());
        }
        for (Parameter parameter : guard.declared()) {
            Text reason = clash(guard, seniority, parameter);
            if (reason != null) {
                return Faults.of(PluginCodes.NAME_CLASH, guard.name(), reason);
            }
        }
        return null;
    }

    /** One name is one option and one column, so it must mean one thing, unless Conduit came to it after the user. */
    private @Nullable Text clash(Guard guard, Seniority seniority, Parameter parameter) {
        String key = letters(parameter.name());
        if (reserved.contains(key)) {
            return Text.of(
                            "its parameter {0} has the name of a built-in option; rename it",
                            "son paramètre {0} porte le nom d’une option intégrée ; renommez-le")
                    .with(parameter);
        }
        Claim first = (seniority.bindsUsers(guard, parameter) ? claimsOnUsers : claimsOnBuiltIns).get(key);
        if (first == null || first.agreesWith(guard, parameter)) {
            return null;
        }
        if (first.owner().service() != guard.service()) {
            return Text.of(
                            "its parameter {0} has the name of one of {1}, and a shape and a law cannot share an option;"
                                    + " rename it, as in {2}-{0}",
                            "son paramètre {0} porte le nom de l’un de ceux de {1}, or une forme et une loi ne peuvent"
                                    + " partager une option ; renommez-le, par exemple en {2}-{0}")
                    .with(parameter, first.owner().name(), guard.id());
        }
        return Text.of(
                        "its parameter {0} is not the same quantity as {1} of {2}; rename it",
                        "son paramètre {0} n’est pas la même grandeur que {1} de {2} ; renommez-le")
                .with(parameter, first.parameter(), first.owner().name());
    }

    static boolean isWellFormed(String name) {
        char previous = '-';
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            boolean allowed = (next >= 'a' && next <= 'z')
                    || (next >= '0' && next <= '9' && i > 0)
                    || (next == '-' && previous != '-');
            if (!allowed) {
                return false;
            }
            previous = next;
        }
        return previous != '-';
    }

    /** Users may write {@code top-width}, {@code top_width} or {@code topWidth}. */
    private static String letters(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    private record Claim(Guard owner, Parameter parameter) {
        boolean agreesWith(Guard other, Parameter declared) {
            return owner.service() == other.service()
                    && parameter.quantity() == declared.quantity()
                    && parameter.name().equals(declared.name());
        }
    }
}
