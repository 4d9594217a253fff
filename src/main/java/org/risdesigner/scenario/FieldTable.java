package org.risdesigner.scenario;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one kind of record, in their order, as its {@link Key} annotations describe them.
 * The fields of an {@link Inline} component count as the record's own.
 *
 * <p>To add a field, give the record an annotated component, name it in the constructor's {@link
 * #check}, and use it. Nothing else lists a record's fields, and {@code ArchitectureTest} keeps it
 * so.
 */
public final class FieldTable<R> {
  private static final ClassValue<FieldTable<?>> TABLES =
      new ClassValue<>() {
        @Override
        protected FieldTable<?> computeValue(Class<?> type) {
          return new FieldTable<>(type);
        }
      };

  /** A record component. It is a field, an inline record, or neither if no file holds it. */
  private record Component(
      RecordComponent java, @Nullable FieldSpec field, @Nullable FieldTable<?> inline) {
    Component(RecordComponent java) {
      this(
          java,
          java.isAnnotationPresent(Key.class) ? FieldSpec.of(java) : null,
          java.isAnnotationPresent(Inline.class) ? of(java.getType()) : null);
    }

    String key() {
      return field == null ? java.getName() : field.key();
    }
  }

  private final Class<R> type;
  private final List<Component> components;
  private final List<FieldSpec> fields;
  private final Constructor<R> constructor;

  private FieldTable(Class<R> type) {
    this.type = type;
    components = Stream.of(type.getRecordComponents()).map(Component::new).toList();
    Class<?>[] types =
        components.stream().map(component -> component.java().getType()).toArray(Class<?>[]::new);
    constructor = call(() -> type.getConstructor(types));
    fields =
        components.stream()
            .flatMap(
                component ->
                    component.inline() != null
                        ? component.inline().fields.stream()
                        : Stream.ofNullable(component.field()))
            .toList();
  }

  /** Returns the table of a record class. */
  @SuppressWarnings("unchecked") // Each table is stored under its own class.
  public static <R> FieldTable<R> of(Class<R> type) {
    return (FieldTable<R>) TABLES.get(type);
  }

  /** Checks the values of all of a record's components, in their order, against their bounds. */
  public static void check(Class<?> type, @Nullable Object... values) {
    List<Component> components = of(type).components;
    if (values.length != components.size()) {
      throw new IllegalArgumentException(type + " must check all of its components");
    }
    for (int k = 0; k < values.length; k++) {
      FieldSpec field = components.get(k).field();
      if (field != null) {
        field.check(values[k]);
      }
    }
  }

  public List<FieldSpec> fields() {
    return fields;
  }

  /** Returns the field that has a key. */
  public FieldSpec field(String key) {
    return fields.stream()
        .filter(field -> field.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type + " has no field " + key));
  }

  /** Creates a record whose first components have these values. The others take their defaults. */
  public R create(Object... first) {
    @Nullable Object[] values = Arrays.copyOf(first, components.size());
    for (int k = first.length; k < values.length; k++) {
      Component component = components.get(k);
      values[k] =
          component.inline() != null
              ? component.inline().create()
              : Objects.requireNonNull(component.field()).defaultValue().orElse(null);
    }
    return construct(values);
  }

  /**
   * Creates a record from the value under each key. A component that is no field is under its Java
   * name.
   */
  public R from(Map<String, @Nullable Object> values) {
    @Nullable Object[] own = new Object[components.size()];
    for (int k = 0; k < own.length; k++) {
      Component component = components.get(k);
      own[k] =
          component.inline() != null
              ? component.inline().from(values)
              : values.get(component.key());
    }
    return construct(own);
  }

  /** Returns a record's values in the form that {@link #from} takes. */
  public Map<String, @Nullable Object> valuesOf(Object record) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Component component : components) {
      Object value = call(() -> component.java().getAccessor().invoke(record));
      if (component.inline() != null) {
        values.putAll(component.inline().valuesOf(value));
      } else {
        values.put(component.key(), value);
      }
    }
    return values;
  }

  /** Returns the same record with another value in one field. */
  public R with(R record, String key, @Nullable Object value) {
    Map<String, @Nullable Object> values = valuesOf(record);
    values.put(field(key).key(), value);
    return from(values);
  }

  private R construct(@Nullable Object[] values) {
    return call(() -> constructor.newInstance(values));
  }

  private interface Reflection<T> {
    T run() throws ReflectiveOperationException;
  }

  /** Lets what a record throws pass as it is. */
  private static <T> T call(Reflection<T> reflection) {
    try {
      return reflection.run();
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}
