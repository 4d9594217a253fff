/**
 * What all optimization methods share: the record of a run, and its result. The problem, the
 * precoder, the cells and the methods are in sub-packages.
 *
 * <p>A <em>tile</em> is a group of elements that are configured together. It reflects with a
 * weighted sum of one beam per user, and <em>α</em> holds those weights. The precoder problem (PO
 * in the paper) finds the precoder V of least power that meets every SINR target for fixed
 * reflection coefficients b. The tile problem (TO2 in the paper) finds the α that minimises the
 * users' total mean squared error for a fixed precoder, while every target stays met. It replaces
 * |b_n| = 1 with the <em>global constraint</em> that the mean of |b_n|² over each tile is at most
 * 1. A point under that constraint is called <em>relaxed</em>.
 */
@NullMarked
package org.risdesigner.optimize;

import org.jspecify.annotations.NullMarked;
