package org.risdesigner.chart;

import java.awt.Shape;
import org.jfree.chart.entity.ChartEntity;

/** An area of a chart that stands for one user, so that a click can select it. */
public final class UserChartEntity extends ChartEntity {
  private final int user;

  UserChartEntity(Shape area, String tooltip, int user) {
    super(area, tooltip);
    this.user = user;
  }

  /** Returns the user's index in the list of users. */
  public int user() {
    return user;
  }
}
