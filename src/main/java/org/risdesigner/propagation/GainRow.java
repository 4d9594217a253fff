package org.risdesigner.propagation;

import java.util.List;

/**
 * The mean power gains from one antenna or element of a source to many places, with the patterns of
 * both ends.
 *
 * @param legs for a panel, the strongest path to each place; empty for a base station
 */
public record GainRow(float[] gains, List<PanelLeg> legs) {}
