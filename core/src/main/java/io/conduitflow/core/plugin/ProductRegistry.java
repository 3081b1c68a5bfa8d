package io.conduitflow.core.plugin;

import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.product.MaterialProvider;
import io.conduitflow.core.product.SizeSeries;
import io.conduitflow.core.shared.PluginCodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Admits the catalogues, or the materials. A user's are read on loading, so that their faults are known then. Conduit's
 * own are read on first use, since most commands need none.
 */
final class ProductRegistry {
    private final Service service;
    private final List<Offer> own = new ArrayList<>();
    private final Map<String, Item> ofUsers = new LinkedHashMap<>();
    private @Nullable List<Item> all;

    private record Offer(Object provider, Origin origin) {}

    private record Item(Plugin product, Origin origin) {}

    ProductRegistry(Service service) {
        this.service = service;
    }

    void offer(Object provider, Origin origin, List<Warning> faults) {
        if (Seniority.isOwn(provider)) {
            own.add(new Offer(provider, origin));
            return;
        }
        List<Plugin> products;
        try {
            products = productsOf(provider);
        } catch (Throwable thrown) {
            faults.add(Faults.thrown(Faults.provider(provider.getClass().getName(), origin), thrown));
            return;
        }
        for (Plugin product : products) {
            Warning fault = fault(product, origin);
            if (fault == null) {
                ofUsers.put(product.id(), new Item(product, origin));
            } else {
                faults.add(fault);
            }
        }
    }

    private List<Plugin> productsOf(Object provider) {
        return service == Service.CATALOGUE
                ? List.copyOf(Guard.present(((CatalogueProvider) provider).catalogues(), "catalogues()"))
                : List.copyOf(Guard.present(((MaterialProvider) provider).materials(), "materials()"));
    }

    private @Nullable Warning fault(Plugin product, Origin origin) {
        Text name = service.name(product.id(), origin);
        if (!Registry.isWellFormed(product.id())) {
            return Registry.badName(name, product.id());
        }
        boolean isEmpty = product instanceof SizeSeries series
                ? series.sizes().isEmpty()
                : ((Lining) product).figures().isEmpty();
        if (isEmpty) {
            return Faults.of(PluginCodes.MALFORMED, name, Text.of("it lists no value", "aucune valeur n’y figure"));
        }
        if (!service.since().isLater(product.id())) {
            return Faults.duplicate(name, "io.conduitflow.design");
        }
        Item holder = ofUsers.get(product.id());
        return holder == null ? null : Faults.duplicate(name, holder.origin().place());
    }

    /** Returns Conduit's own, less those whose id a user has, and then the users'. */
    <T> List<T> products(Class<T> type) {
        return items().stream().map(item -> type.cast(item.product())).toList();
    }

    /** Returns where a product comes from, or null if it is not one of these. */
    @Nullable
    Origin originOf(Plugin product) {
        for (Item item : items()) {
            if (item.product().equals(product)) {
                return item.origin();
            }
        }
        return null;
    }

    private synchronized List<Item> items() {
        if (all == null) {
            Map<String, Item> items = new LinkedHashMap<>();
            for (Offer offer : own) {
                for (Plugin product : productsOf(offer.provider())) {
                    items.putIfAbsent(product.id(), new Item(product, offer.origin()));
                }
            }
            items.keySet().removeAll(ofUsers.keySet());
            items.putAll(ofUsers);
            all = List.copyOf(items.values());
        }
        return all;
    }
}
