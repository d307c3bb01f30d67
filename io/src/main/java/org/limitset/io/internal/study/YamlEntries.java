package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML into entries. It stops at the parser's nodes, so no scalar is ever given a type and no tag is run. */
final class YamlEntries {
    private static final int DEEPEST = 20;
    private static final int MOST_VALUES = 500_000;

    private final Path file;
    private int values;

    private YamlEntries(Path file) {
        this.file = file;
    }

    static Entry parse(Path file, String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        limits.setMaxAliasesForCollections(MOST_VALUES);
        YamlEntries entries = new YamlEntries(file);
        String yaml = withPlainSpaces(text);
        try {
            Node root = new Composer(new ParserImpl(new StreamReader(yaml), limits), new Resolver(), limits)
                    .getSingleNode();
            if (root == null) {
                throw new InputException(file + ": the study is empty; 'limitset init' prints one to start from");
            }
            return entries.entry(root, root.getStartMark(), "", 0);
        } catch (MarkedYAMLException e) {
            throw new InputException(entries.place(e.getProblemMark()) + ": " + explain(e), e);
        } catch (ReaderException e) {
            long line = yaml.substring(0, yaml.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw new InputException(file + ": line " + line + ": there is a control character; delete it", e);
        } catch (YAMLException | NumberFormatException e) {
            throw new InputException(
                    file + ": this is not valid YAML, or is over a limit (" + e.getMessage() + "); simplify it", e);
        }
    }

    /** Text pasted from a web page has no-break spaces, and JSON may be indented with tabs. YAML allows neither. */
    private static String withPlainSpaces(String text) {
        String spaced = text.replace('\u00a0', ' ');
        return spaced.stripLeading().startsWith("{") ? spaced.replace('\t', ' ') : spaced;
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem()).strip().replaceAll("\\s+", " ");
        if (problem.contains("(TAB)'")) {
            return "YAML does not allow a tab here; use spaces";
        }
        Mark start = e.getContextMark();
        String context = start == null || e.getContext() == null
                ? ""
                : ", " + e.getContext() + " from line " + (start.getLine() + 1);
        return "this is not valid YAML (" + problem + context + "); check the indentation, brackets and quotes,"
                + " and put a path or a name with odd characters in 'single quotes'";
    }

    private Entry entry(Node node, Mark mark, String key, int depth) {
        String place = place(mark);
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw new InputException(place + ": with its aliases expanded, the study is over the limit of " + DEEPEST
                    + " levels or " + MOST_VALUES + " values; use fewer aliases");
        }
        if (node instanceof SequenceNode sequence) {
            List<Entry> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(entry(item, item.getStartMark(), Entry.itemKey(key, items.size()), depth + 1));
            }
            return Entry.ofItems(place, key, items);
        }
        return node instanceof MappingNode mapping
                ? Entry.ofMembers(place, key, members(mapping, key, depth))
                : Entry.ofText(place, key, text((ScalarNode) node));
    }

    private Map<String, Entry> members(MappingNode mapping, String key, int depth) {
        Map<String, Entry> members = new LinkedHashMap<>();
        Map<String, Mark> seen = new HashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Mark mark = pair.getKeyNode().getStartMark();
            if (!(pair.getKeyNode() instanceof ScalarNode scalar)) {
                throw new InputException(place(mark) + ": a key must be a single name; put it in quotes");
            }
            String name = text(scalar).strip();
            Mark earlier = seen.put(name, mark);
            if (earlier != null) {
                throw new InputException(place(mark) + ": the key '" + Entry.memberKey(key, name)
                        + "' is repeated (it is also on line " + (earlier.getLine() + 1) + "); keep one");
            }
            if (scalar.getTag().equals(Tag.MERGE)) {
                entry(pair.getValueNode(), mark, key, depth + 1)
                        .items()
                        .forEach(merged -> merged.members().forEach(members::putIfAbsent));
            } else {
                members.put(name, entry(pair.getValueNode(), mark, Entry.memberKey(key, name), depth + 1));
            }
        }
        return members;
    }

    /** A word processor's curly quotes are taken for the straight ones that were typed. */
    private static String text(ScalarNode scalar) {
        String text = Normalizer.normalize(scalar.getValue(), Normalizer.Form.NFC);
        boolean curly = scalar.isPlain()
                && text.length() >= 2
                && "“‘„".indexOf(text.charAt(0)) >= 0
                && "”’“".indexOf(text.charAt(text.length() - 1)) >= 0;
        return curly ? text.substring(1, text.length() - 1) : text;
    }

    private String place(@Nullable Mark mark) {
        return mark == null ? file.toString() : file + ": line " + (mark.getLine() + 1);
    }
}
