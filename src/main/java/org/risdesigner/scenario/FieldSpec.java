package org.risdesigner.scenario;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.text.NumberText;

/**
 * One row of a {@link FieldTable}: a field's description, with its Java type.
 *
 * @param type the class of its values; a primitive one is given as its wrapper
 * @param entryType for a list, the class of its entries; otherwise the same as {@code type}
 * @param optional whether it may be absent, and is then null
 */
public record FieldSpec(
    Key about,
    Class<?> type,
    Class<?> entryType,
    boolean optional,
    String key,
    double min,
    double max) {
  /** Copies what every new record needs, since an annotation is slow to read. */
  FieldSpec(Key about, Class<?> type, Class<?> entryType, boolean optional) {
    this(about, type, entryType, optional, about.name(), about.min(), about.max());
  }

  static FieldSpec of(RecordComponent component) {
    Class<?> type = MethodType.methodType(component.getType()).wrap().returnType();
    return new FieldSpec(
        component.getAnnotation(Key.class),
        type,
        component.getGenericType() instanceof ParameterizedType list
            ? (Class<?>) list.getActualTypeArguments()[0]
            : type,
        component.getAnnotatedType().isAnnotationPresent(Nullable.class));
  }

  /** Returns the constants among which the field chooses, or none if it is no such choice. */
  public List<KeyedChoice> choices() {
    Class<?> constants =
        type == Material.class
            ? ItuMaterial.class
            : type == StationPattern.class
                ? StationPattern.Standard.class
                : type == CellResponse.class ? CellResponse.Kind.class : entryType;
    return constants.isEnum()
        ? Stream.of(constants.getEnumConstants()).map(KeyedChoice.class::cast).toList()
        : List.of();
  }

  /**
   * Returns the default, if the field has one. A list is empty by default, unless it holds points.
   */
  public Optional<Object> defaultValue() {
    if (type == List.class && entryType != Vec2.class) {
      return Optional.of(List.of());
    }
    String text = about.byDefault();
    if (text.equals("{}")) {
      return Optional.of(FieldTable.of(type).create());
    }
    if (type == CellResponse.class) {
      return Optional.of(new CellResponse.Ideal());
    }
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(parse(text, type == Method.class ? List.of(Method.DEFAULT) : choices()));
  }

  /**
   * Reads a single value as a flag spells it. A number may have a decimal comma.
   *
   * @param choices what the text may name, if the field is a choice
   */
  public Object parse(String text, List<? extends KeyedChoice> choices) {
    if (!choices.isEmpty()) {
      return KeyedChoice.parse(key(), text, choices);
    }
    if (type == Double.class) {
      return NumberText.parse(text)
          .orElseThrow(
              () -> new InvalidValueException(key(), "must be a number, not \"" + text + "\""));
    }
    try {
      if (type == Integer.class) {
        return Integer.valueOf(text);
      }
      if (type == Long.class) {
        return Long.valueOf(text);
      }
    } catch (NumberFormatException e) {
      throw new InvalidValueException(key(), "must be a whole number, not \"" + text + "\"");
    }
    return type == Boolean.class ? Boolean.valueOf(text) : text;
  }

  /** Refuses a value that is outside the bounds. */
  public void check(@Nullable Object value) {
    if (value instanceof Number number) {
      checkNumber(number.doubleValue());
    } else if (value instanceof Vec2 point) {
      checkNumber(point.x());
      checkNumber(point.y());
    } else if (value instanceof Vec3 point) {
      checkNumber(point.x());
      checkNumber(point.y());
      checkNumber(point.z());
    } else if (value instanceof double[] numbers) {
      Arrays.stream(numbers).forEach(this::checkNumber);
    } else if (value instanceof List<?> list) {
      list.forEach(this::check);
    }
  }

  private void checkNumber(double value) {
    if (!(value >= min && value <= max)
        && !(value == Double.POSITIVE_INFINITY && about.mayBeInfinite())) {
      Limits.range(key(), value, min, max);
    }
  }
}
