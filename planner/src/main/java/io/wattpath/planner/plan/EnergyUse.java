package io.wattpath.planner.plan;

import io.wattpath.planner.network.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Energy in the units of a budget, as a site's meter would count it: the equipment's own, times {@code pue}.
 *
 * @param cost in the currency of {@code pricePerKwh}; null unless that is set
 * @param co2Kg null unless {@code carbonGPerKwh} is set
 */
public record EnergyUse(
        double kwh, @Nullable Double cost, @Nullable Double co2Kg) {
    public static final double HOURS_A_YEAR = 8760;

    /** What equipment that draws {@code watts} uses in a year of 365 days. */
    public static EnergyUse yearly(double watts, Parameters parameters) {
        return ofEquipmentKwh(watts * HOURS_A_YEAR / 1000, parameters);
    }

    /** Adds the site's overhead to the equipment's own energy, and prices the sum. */
    public static EnergyUse ofEquipmentKwh(double equipmentKwh, Parameters parameters) {
        double kwh = equipmentKwh * parameters.pue();
        Double price = parameters.pricePerKwh();
        Double grams = parameters.carbonGPerKwh();
        return new EnergyUse(kwh, price == null ? null : kwh * price, grams == null ? null : kwh * grams / 1000);
    }
}
