package org.risdesigner.scenario;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The one description of a field, which stands on its record component. The range check, the file's
 * reader and writer, the JSON Schema, the inspector and the flags all follow from it, through
 * {@link FieldTable}.
 *
 * <p>A component that is {@code @Nullable} may be left out of a file. Any other needs a default, or
 * is required.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Key {
  /** Returns the key in a file. */
  String name();

  /**
   * Returns the title of its row in the inspector. Without one, it has no row. A point has two
   * titles, with a bar between them.
   */
  String label() default "";

  String unit() default "";

  /** Returns the least value of a number, or of each number in a point or a list. */
  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;

  /** Tells whether the number may also be infinite, which a file spells "inf". */
  boolean mayBeInfinite() default false;

  /**
   * Returns the default, spelt as in a flag. That of an object is "{}", which gives each of its own
   * fields its default.
   */
  String byDefault() default "";

  /** Returns what the inspector shows while the value is absent or infinite. */
  String ifAbsent() default "unknown";

  /** Returns the flag that overrides the field on the command line, if it has one. */
  String flag() default "";

  /** Returns whole sentences that a student understands. */
  String help();
}
