package org.trophos.core.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophos.core.Value;

/** Values as strict JSON, in which every number reads back exactly. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private Json() {}

  /** The value as indented text that ends with a line break. */
  public static String text(Value value) {
    StringWriter text = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(Value value, JsonGenerator out) throws IOException {
    if (value instanceof Value.Fields) {
      out.writeStartObject();
      for (String name : value.entries().keySet()) {
        out.writeFieldName(name);
        write(value.get(name), out);
      }
      out.writeEndObject();
    } else if (value instanceof Value.Items) {
      out.writeStartArray();
      for (Value item : value.items()) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Value.Real real) {
      out.writeNumber(real.number());
    } else if (value instanceof Value.Whole whole) {
      out.writeNumber(whole.number());
    } else if (value instanceof Value.Text) {
      out.writeString(value.text());
    } else if (value instanceof Value.Flag) {
      out.writeBoolean(value.holds());
    } else {
      out.writeNull();
    }
  }

  public static Value read(Path file) throws IOException {
    try (JsonParser in = FACTORY.createParser(Files.newInputStream(file))) {
      in.nextToken();
      return read(in);
    } catch (JsonProcessingException e) {
      throw new IOException(file.getFileName() + " is damaged: " + e.getOriginalMessage(), e);
    }
  }

  private static Value read(JsonParser in) throws IOException {
    if (in.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Value> entries = new LinkedHashMap<>();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String name = in.currentName();
        in.nextToken();
        entries.put(name, read(in));
      }
      return new Value.Fields(entries);
    }
    if (in.hasToken(JsonToken.START_ARRAY)) {
      List<Value> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(in));
      }
      return new Value.Items(items);
    }
    return switch (Objects.requireNonNullElse(in.currentToken(), JsonToken.VALUE_NULL)) {
      case VALUE_NUMBER_INT -> new Value.Whole(in.getLongValue());
      case VALUE_NUMBER_FLOAT -> Value.of(in.getDoubleValue());
      case VALUE_STRING -> new Value.Text(in.getText());
      case VALUE_TRUE, VALUE_FALSE -> new Value.Flag(in.getBooleanValue());
      default -> Value.NONE;
    };
  }
}
