package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import java.util.List;

/**
 * What transponders and grooming cost at least when spectrum has a price.
 *
 * @param baseW when it is free
 * @param prices in watts for each GHz, rising from 0
 * @param extraW by pair and price, how much more the pair then costs, its spectrum included. Under duplex that is half
 *     of what it and its twin do
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SpectrumCosts(double baseW, List<NodePair> pairs, double[] prices, double[][] extraW) {}
