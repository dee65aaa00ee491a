package org.qsweep.internal.theory.stages;

import static org.qsweep.internal.theory.stages.VectorServers.LANES;
import static org.qsweep.internal.theory.stages.VectorServers.REALS;
import static org.qsweep.internal.theory.stages.VectorServers.bits;
import static org.qsweep.internal.theory.stages.VectorServers.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** The vector loops of {@link DriftControls}. */
final class VectorDriftControls {
  private VectorDriftControls() {}

  static void follow(PooledServer shadow, double[] services, int length) {
    DriftControls drift = shadow.drift;
    double[] gaps = drift.gaps.values();
    double[] mostFound = drift.mostFound;
    double[] leadExcess = drift.leadExcess;
    double[] mostLeft = drift.mostLeft;
    double[] allFound = drift.allFound;
    double[] allExcess = drift.allExcess;
    boolean races = shadow.races;
    int gapAt = drift.gaps.start();
    int serviceAt = shadow.services.start();
    int step = drift.gaps.step();
    DoubleVector gapUnit = load(drift.gaps.units(), 0);
    DoubleVector meanGap = load(drift.meanGap, 0);
    DoubleVector unit = load(shadow.unit, 0);
    DoubleVector mean = load(shadow.mean, 0);
    DoubleVector left = load(shadow.left, 0);
    DoubleVector excess = load(shadow.excess, 0);
    DoubleVector square = load(shadow.square, 0);
    DoubleVector steps = load(shadow.steps, 0);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      DoubleVector gap = load(gaps, at + gapAt).mul(gapUnit);
      DoubleVector work = load(services, at + serviceAt).mul(unit);
      DoubleVector s = work.sub(mean);
      LongVector foundBits = left.sub(gap).reinterpretAsLongs().max(0);
      DoubleVector found = foundBits.reinterpretAsDoubles();
      excess = excess.add(s);
      square = s.fma(s, square);
      steps = found.fma(s, left.fma(meanGap.sub(gap), steps));
      left = found.add(work);
      if (races) {
        LongVector most = bits(mostFound, j);
        VectorMask<Long> leads = most.lt(foundBits);
        most.blend(foundBits, leads).reinterpretAsDoubles().intoArray(mostFound, j);
        bits(leadExcess, j)
            .blend(s.reinterpretAsLongs(), leads)
            .reinterpretAsDoubles()
            .intoArray(leadExcess, j);
        left.reinterpretAsLongs()
            .max(bits(mostLeft, j))
            .reinterpretAsDoubles()
            .intoArray(mostLeft, j);
        load(allFound, j).add(found).intoArray(allFound, j);
        load(allExcess, j).add(s).intoArray(allExcess, j);
      }
    }
    left.intoArray(shadow.left, 0);
    excess.intoArray(shadow.excess, 0);
    square.intoArray(shadow.square, 0);
    steps.intoArray(shadow.steps, 0);
  }

  static void lead(DriftControls drift, double[] gaps, int length) {
    double[] mostFound = drift.mostFound;
    double[] leadExcess = drift.leadExcess;
    double[] mostLeft = drift.mostLeft;
    double[] allFound = drift.allFound;
    double[] allExcess = drift.allExcess;
    double[][] sums = drift.sums;
    int step = drift.gaps.step();
    DoubleVector zero = DoubleVector.zero(REALS);
    DoubleVector none = DoubleVector.broadcast(REALS, DriftControls.NO_LEADER);
    DoubleVector gapUnit = load(drift.gaps.units(), 0);
    DoubleVector meanGap = load(drift.meanGap, 0);
    DoubleVector racers = DoubleVector.broadcast(REALS, (double) drift.racers);
    DoubleVector leadLeft = load(drift.leadLeft, 0);
    DoubleVector jointLeft = load(drift.jointLeft, 0);
    DoubleVector late = load(sums[DriftControls.LATE], 0);
    DoubleVector lateSquare = load(sums[DriftControls.LATE_SQUARE], 0);
    DoubleVector excess = load(sums[DriftControls.LEAD_EXCESS], 0);
    DoubleVector leadSteps = load(sums[DriftControls.LEAD_STEPS], 0);
    DoubleVector square = load(sums[DriftControls.JOINT_SQUARE], 0);
    DoubleVector jointSteps = load(sums[DriftControls.JOINT_STEPS], 0);
    for (int j = 0, at = drift.gaps.start(); j < length; j += LANES, at += step) {
      DoubleVector early = meanGap.sub(load(gaps, at).mul(gapUnit));
      late = late.sub(early);
      lateSquare = early.fma(early, lateSquare);
      DoubleVector s = load(leadExcess, j);
      excess = excess.add(s);
      leadSteps = load(mostFound, j).fma(s, leadLeft.fma(early, leadSteps));
      leadLeft = load(mostLeft, j);
      DoubleVector found = load(allFound, j);
      s = load(allExcess, j);
      square = s.fma(s, square);
      jointSteps = found.fma(s, jointLeft.fma(early, jointSteps));
      jointLeft = found.add(s).mul(racers);
      none.intoArray(mostFound, j);

      zero.intoArray(mostLeft, j);
      zero.intoArray(allFound, j);
      zero.intoArray(allExcess, j);
    }
    leadLeft.intoArray(drift.leadLeft, 0);
    jointLeft.intoArray(drift.jointLeft, 0);
    late.intoArray(sums[DriftControls.LATE], 0);
    lateSquare.intoArray(sums[DriftControls.LATE_SQUARE], 0);
    excess.intoArray(sums[DriftControls.LEAD_EXCESS], 0);
    leadSteps.intoArray(sums[DriftControls.LEAD_STEPS], 0);
    square.intoArray(sums[DriftControls.JOINT_SQUARE], 0);
    jointSteps.intoArray(sums[DriftControls.JOINT_STEPS], 0);
  }

  /**
   * {@link #follow} of two racers and {@link #lead} in one loop, which needs no blocks between
   * them.
   */
  static void followTwo(DriftControls drift, double[] gaps, int length) {
    PooledServer a = drift.shadows.get(0);
    PooledServer b = drift.shadows.get(1);
    double[] servicesA = a.services.values();
    double[] servicesB = b.services.values();
    int gapAt = drift.gaps.start();
    int atA = a.services.start();
    int atB = b.services.start();
    int step = drift.gaps.step();
    DoubleVector gapUnit = load(drift.gaps.units(), 0);
    DoubleVector meanGap = load(drift.meanGap, 0);
    DoubleVector unitA = load(a.unit, 0);
    DoubleVector unitB = load(b.unit, 0);
    DoubleVector meanA = load(a.mean, 0);
    DoubleVector meanB = load(b.mean, 0);
    DoubleVector leftA = load(a.left, 0);
    DoubleVector leftB = load(b.left, 0);
    DoubleVector excessA = load(a.excess, 0);
    DoubleVector excessB = load(b.excess, 0);
    DoubleVector squareA = load(a.square, 0);
    DoubleVector squareB = load(b.square, 0);
    DoubleVector stepsA = load(a.steps, 0);
    DoubleVector stepsB = load(b.steps, 0);
    double[][] sums = drift.sums;
    DoubleVector racers = DoubleVector.broadcast(REALS, (double) drift.racers);
    DoubleVector leadLeft = load(drift.leadLeft, 0);
    DoubleVector jointLeft = load(drift.jointLeft, 0);
    DoubleVector late = load(sums[DriftControls.LATE], 0);
    DoubleVector lateSquare = load(sums[DriftControls.LATE_SQUARE], 0);
    DoubleVector excess = load(sums[DriftControls.LEAD_EXCESS], 0);
    DoubleVector leadSteps = load(sums[DriftControls.LEAD_STEPS], 0);
    DoubleVector square = load(sums[DriftControls.JOINT_SQUARE], 0);
    DoubleVector jointSteps = load(sums[DriftControls.JOINT_STEPS], 0);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      DoubleVector gap = load(gaps, at + gapAt).mul(gapUnit);
      DoubleVector early = meanGap.sub(gap);
      late = late.sub(early);
      lateSquare = early.fma(early, lateSquare);
      DoubleVector workA = load(servicesA, at + atA).mul(unitA);
      DoubleVector sA = workA.sub(meanA);
      DoubleVector foundA = leftA.sub(gap).reinterpretAsLongs().max(0).reinterpretAsDoubles();
      excessA = excessA.add(sA);
      squareA = sA.fma(sA, squareA);
      stepsA = foundA.fma(sA, leftA.fma(early, stepsA));
      leftA = foundA.add(workA);
      DoubleVector workB = load(servicesB, at + atB).mul(unitB);
      DoubleVector sB = workB.sub(meanB);
      DoubleVector foundB = leftB.sub(gap).reinterpretAsLongs().max(0).reinterpretAsDoubles();
      excessB = excessB.add(sB);
      squareB = sB.fma(sB, squareB);
      stepsB = foundB.fma(sB, leftB.fma(early, stepsB));
      leftB = foundB.add(workB);
      VectorMask<Double> leads = foundA.lt(foundB);
      DoubleVector s = sA.blend(sB, leads);
      excess = excess.add(s);
      leadSteps = foundA.blend(foundB, leads).fma(s, leadLeft.fma(early, leadSteps));
      leadLeft = leftA.blend(leftB, leftA.lt(leftB));
      DoubleVector found = foundA.add(foundB);
      s = sA.add(sB);
      square = s.fma(s, square);
      jointSteps = found.fma(s, jointLeft.fma(early, jointSteps));
      jointLeft = found.add(s).mul(racers);
    }
    leftA.intoArray(a.left, 0);
    leftB.intoArray(b.left, 0);
    excessA.intoArray(a.excess, 0);
    excessB.intoArray(b.excess, 0);
    squareA.intoArray(a.square, 0);
    squareB.intoArray(b.square, 0);
    stepsA.intoArray(a.steps, 0);
    stepsB.intoArray(b.steps, 0);
    leadLeft.intoArray(drift.leadLeft, 0);
    jointLeft.intoArray(drift.jointLeft, 0);
    late.intoArray(sums[DriftControls.LATE], 0);
    lateSquare.intoArray(sums[DriftControls.LATE_SQUARE], 0);
    excess.intoArray(sums[DriftControls.LEAD_EXCESS], 0);
    leadSteps.intoArray(sums[DriftControls.LEAD_STEPS], 0);
    square.intoArray(sums[DriftControls.JOINT_SQUARE], 0);
    jointSteps.intoArray(sums[DriftControls.JOINT_STEPS], 0);
  }

  /** What {@link #lead} comes to where no stations race: the sums of the gaps. */
  static void gapsAlone(DriftControls drift, double[] gaps, int length) {
    DoubleVector gapUnit = load(drift.gaps.units(), 0);
    DoubleVector meanGap = load(drift.meanGap, 0);
    DoubleVector late = load(drift.sums[DriftControls.LATE], 0);
    DoubleVector square = load(drift.sums[DriftControls.LATE_SQUARE], 0);
    int step = drift.gaps.step();
    for (int j = 0, at = drift.gaps.start(); j < length; j += LANES, at += step) {
      DoubleVector early = meanGap.sub(load(gaps, at).mul(gapUnit));
      late = late.sub(early);
      square = early.fma(early, square);
    }
    late.intoArray(drift.sums[DriftControls.LATE], 0);
    square.intoArray(drift.sums[DriftControls.LATE_SQUARE], 0);
  }
}
