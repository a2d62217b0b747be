package dev.surd.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.surd.api.number.Fraction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value, read by paths such as "rows.0.lower". */
public record Json(Object value) {
    /** Fails unless the text is exactly one value. */
    public static Json parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            Json json = new Json(read(parser));
            assertThat(parser.nextToken()).as("after the object in %s", text).isNull();
            return json;
        } catch (IOException e) {
            throw new UncheckedIOException(text, e);
        }
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, read(parser));
            }
            return fields;
        }
        return parser.getText();
    }

    public Json at(String path) {
        Object at = value;
        for (String key : path.split("\\.", -1)) {
            at = at instanceof List<?> list ? list.get(Integer.parseInt(key)) : ((Map<?, ?>) at).get(key);
            assertThat(at).as("%s in %s", path, value).isNotNull();
        }
        return new Json(at);
    }

    public boolean has(String key) {
        return ((Map<?, ?>) value).containsKey(key);
    }

    public String text(String path) {
        return at(path).value.toString();
    }

    public Fraction number(String path) {
        return Fraction.parse(text(path));
    }

    public List<Json> list(String path) {
        return ((List<?>) at(path).value).stream().map(Json::new).toList();
    }

    /** One field of each item of a list. */
    public List<String> each(String path, String field) {
        return list(path).stream().map(item -> item.text(field)).toList();
    }

    /** The first item of a list whose field has this text. */
    public Json where(String path, String field, String text) {
        return list(path).stream()
                .filter(item -> item.text(field).equals(text))
                .findFirst()
                .orElseThrow();
    }
}
