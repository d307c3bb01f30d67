package org.limitset.plugins.readers.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.limitset.api.InputException;
import org.limitset.api.TextFile;

/** Reads JSON or XML as a tree, within limits. */
public final class Document {
    private static final int DEEPEST = 50;
    private static final int MOST_VALUES = 5_000_000;

    private final String part;
    private final Consumer<Node> parts;
    private int held;

    private Document(String part, Consumer<Node> parts) {
        this.part = part;
        this.parts = parts;
    }

    /** Reads a whole document. */
    public static Node read(Path file) throws IOException {
        return read(file, "\0", part -> {});
    }

    /** Reads a document but for its parts of one name, each of which is handed over and let go. */
    public static Node read(Path file, String part, Consumer<Node> parts) throws IOException {
        Document document = new Document(part, parts);
        boolean isXml = TextFile.head(file, 1000).stripLeading().startsWith("<");
        try (Reader text = TextFile.openUnbroken(file)) {
            return new Node("", "", 1, isXml ? document.xml(text) : document.json(text));
        }
    }

    private List<Node> json(Reader text) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        List<Node> roots = new ArrayList<>();
        JsonParser parser = factory.createParser(text);
        try (parser) {
            while (parser.nextToken() != null) {
                json(parser, "", roots, 0);
            }
        } catch (JsonProcessingException e) {
            throw damaged("JSON", parser.currentLocation().getLineNr(), e);
        }
        return roots;
    }

    private void json(JsonParser parser, String name, List<Node> siblings, int depth) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        int before = begin(depth, line);
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    int start = parser.currentTokenLocation().getLineNr();
                    List<Node> cells = new ArrayList<>();
                    json(parser, Node.CELL, cells, depth + 1);
                    siblings.add(new Node(name, "", start, cells));
                } else {
                    json(parser, name, siblings, depth + 1);
                }
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<Node> children = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                json(parser, key, children, depth + 1);
            }
            end(new Node(name, "", line, children), siblings, before);
        } else {
            String value = parser.currentToken() == JsonToken.VALUE_NULL ? "" : Row.trim(parser.getText());
            siblings.add(new Node(name, value, line, List.of()));
        }
    }

    /** No DTD is read, so no entity is expanded and nothing outside the file is opened. */
    private List<Node> xml(Reader text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        List<Node> roots = new ArrayList<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(text);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.DTD) {
                    throw new InputException("the XML declares a document type, and entities are not read; remove the"
                            + " DOCTYPE, or download the file again");
                }
                if (reader.isStartElement()) {
                    xml(reader, roots, 0);
                }
            }
        } catch (XMLStreamException e) {
            throw damaged("XML", e.getLocation() == null ? 1 : e.getLocation().getLineNumber(), e);
        }
        return roots;
    }

    private void xml(XMLStreamReader reader, List<Node> siblings, int depth) throws XMLStreamException {
        int line = reader.getLocation().getLineNumber();
        int before = begin(depth, line);
        String name = reader.getLocalName();
        List<Node> children = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            begin(depth, line);
            children.add(new Node(reader.getAttributeLocalName(i), reader.getAttributeValue(i), line, List.of()));
        }
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                xml(reader, children, depth + 1);
            } else if (reader.isCharacters() && !reader.isWhiteSpace()) {
                text.append(reader.getText());
            }
        }
        end(new Node(name, Row.trim(text.toString()), line, children), siblings, before);
    }

    private int begin(int depth, int line) {
        if (depth > DEEPEST || held >= MOST_VALUES) {
            throw new InputException("line " + line + ": the document is over the limit of " + DEEPEST + " levels or "
                    + MOST_VALUES + " values; download it in parts, or as CSV");
        }
        return held++;
    }

    private void end(Node node, List<Node> siblings, int heldBefore) {
        if (node.name().equals(part)) {
            parts.accept(node);
            held = heldBefore;
        } else {
            siblings.add(node);
        }
    }

    private static InputException damaged(String format, int line, Exception cause) {
        return new InputException(
                "line " + line + ": the " + format + " is damaged or cut short; download the file again", cause);
    }
}
