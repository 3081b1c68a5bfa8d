package io.conduitflow.tables.xlsx;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The directory of an .xlsx workbook: its sheets and the parts that they share. */
final class Workbook {
    private static final int LONGEST_NAME = 255;

    /** A sheet's name and the part that holds it. */
    record Tab(String name, String part, boolean hidden) {}

    private record Link(String type, String part) {}

    private final Map<String, Link> links;
    private final List<Tab> tabs = new ArrayList<>();
    private boolean countsFrom1904;

    Workbook(Archive archive) throws IOException {
        String main = partOfType(linksOf(archive, ""), "officeDocument");
        if (main == null || !main.toLowerCase(Locale.ROOT).endsWith(".xml")) {
            throw TableException.otherFormat();
        }
        links = linksOf(archive, main);
        try (XmlPart xml = archive.read(main)) {
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr")) {
                    countsFrom1904 |= Set.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet")) {
                    addTab(xml);
                }
            }
        }
        if (tabs.isEmpty()) {
            throw TableException.otherFormat();
        }
    }

    /** Returns the part of a type, such as {@code styles}; null if there is none. */
    @Nullable
    String part(String type) {
        return partOfType(links, type);
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Tab tab : tabs) {
            names.add(tab.name());
        }
        return TableLimits.listed(names);
    }

    /** Returns the sheet with a name, or else with that number; without a name, the first that a user sees. */
    Tab tab(@Nullable String wanted) throws TableException {
        for (Tab tab : tabs) {
            if (wanted == null ? !tab.hidden() : tab.name().strip().equalsIgnoreCase(wanted.strip())) {
                return tab;
            }
        }
        for (int i = 0; i < tabs.size(); i++) {
            if (wanted == null || wanted.equals(Integer.toString(i + 1))) {
                return tabs.get(i);
            }
        }
        throw new TableException(Text.of(
                        "--sheet names “{0}”, but the sheets are {1}",
                        "--sheet désigne « {0} », mais les feuilles sont {1}")
                .with(Excerpt.of(String.valueOf(wanted)), names()));
    }

    private void addTab(XmlPart xml) throws TableException {
        Link link = links.get(xml.attribute("id"));
        if (link == null) {
            throw TableException.damagedWorkbook();
        }
        if (link.type().equals("worksheet")) {
            boolean hidden = xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
            tabs.add(new Tab(shortAttribute(xml, "name"), link.part(), hidden));
            TableLimits.requireFewItems(tabs.size());
        }
    }

    private static @Nullable String partOfType(Map<String, Link> links, String type) {
        for (Link link : links.values()) {
            if (link.type().equals(type)) {
                return link.part();
            }
        }
        return null;
    }

    private static Map<String, Link> linksOf(Archive archive, String owner) throws IOException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (!archive.has(list)) {
            return links;
        }
        try (XmlPart xml = archive.read(list)) {
            while (xml.next("Relationship")) {
                if (!xml.attribute("TargetMode").equals("External")) {
                    String type = shortAttribute(xml, "Type");
                    String target = shortAttribute(xml, "Target");
                    String part = resolve(target.startsWith("/") ? target : folder + target);
                    links.put(shortAttribute(xml, "Id"), new Link(type.substring(type.lastIndexOf('/') + 1), part));
                    TableLimits.requireFewItems(links.size());
                }
            }
        }
        return links;
    }

    /** Follows the dots in a path, which never leads out of the archive. */
    private static String resolve(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String shortAttribute(XmlPart xml, String name) throws TableException {
        String value = xml.attribute(name);
        if (value.length() > LONGEST_NAME) {
            throw TableException.damagedWorkbook();
        }
        return value;
    }
}
