package dev.thrill.grading.log;

import java.util.List;

/**
 * The references and pace-setters as measured on one machine. They give a report its curves and comparisons. The step
 * comes from the problem set's criteria, so it is the same on every worker.
 */
public record Calibration(List<ReferenceCurve> references, List<ReferenceCurve> paceSetters) {}
