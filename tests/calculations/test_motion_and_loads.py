"""Expected values are worked independently, as each comment shows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.application import Application, Force, InputError, Point
from calculations.loads import load_phases
from calculations.motion import plan_motion

WEIGHT_N = 98.0665  # of 10 kg


def phases_of(**values):
    application = Application(stroke_mm=1000, payload_kg=10, **values)
    return {phase.name: phase for phase in load_phases(application, plan_motion(application))}


def motion_of(**values):
    return plan_motion(Application(payload_kg=10, **{"stroke_mm": 1000, **values}))


def test_a_trapezoid():
    # Each ramp: 0.5² / (2 × 2) = 62.5 mm in 0.25 s. Cruise: 875 mm in 1.75 s.
    motion = motion_of(speed_m_s=0.5, acceleration_m_s2=2)
    assert (motion.accelerate_mm, motion.cruise_mm, motion.move_time_s) == (62.5, 875, 2.25)


def test_a_short_move_is_a_triangle():
    # v = √(a × s) = √(1 × 0.04)
    motion = motion_of(stroke_mm=40, speed_m_s=1, acceleration_m_s2=1)
    assert motion.is_triangular
    assert (motion.speed_m_s, motion.move_time_s) == pytest.approx((0.2, 0.4))


def test_dwell_leaves_less_of_a_cycle_to_move_in():
    # 10 a minute is 3 s each way, of which 2.5 s is dwell. In thirds, the top speed is 1.5 times the mean.
    assert motion_of(cycles_per_minute=10, dwell_s=2.5).known_speed_m_s == pytest.approx(1.5 * 2)


def test_a_move_time_alone_means_equal_thirds():
    # v = 1.5 s / t, a = v / (t / 3)
    motion = motion_of(move_time_s=3)
    assert (motion.speed_m_s, motion.acceleration_m_s2) == pytest.approx((0.5, 0.5))


@pytest.mark.parametrize(
    ("values", "fields"),
    [
        ({"speed_m_s": 0.1, "move_time_s": 1}, {"speed_m_s", "move_time_s"}),
        ({"acceleration_m_s2": 0.1, "move_time_s": 1}, {"acceleration_m_s2", "move_time_s"}),
        ({"speed_m_s": 0.1, "cycles_per_minute": 30}, {"speed_m_s", "cycles_per_minute"}),
        ({"dwell_s": 3, "cycles_per_minute": 10}, {"dwell_s", "cycles_per_minute"}),
        ({"required_life_hours": 100}, {"required_life_hours", "cycles_per_minute"}),
    ],
)
def test_contradictions_name_their_inputs(values, fields):
    with pytest.raises(InputError) as refusal:
        motion_of(**values)
    assert set(refusal.value.fields) == fields


@pytest.mark.parametrize(
    ("orientation", "per_weight"),
    [  # M = r × F, with r = (0.1, 0.2, 0.3) m
        ("horizontal", (0, 0, -1, -0.2, 0.1, 0)),
        ("inverted", (0, 0, 1, 0.2, -0.1, 0)),
        ("wall", (0, -1, 0, 0.3, 0, -0.1)),
        ("vertical", (-1, 0, 0, 0, -0.3, 0.2)),
    ],
)
def test_weight_in_each_orientation(orientation, per_weight):
    phase = phases_of(orientation=orientation, centre_of_gravity_mm=Point(100, 200, 300))["out_cruise"]
    loads = (phase.fx_n, phase.fy_n, phase.fz_n, phase.mx_nm, phase.my_nm, phase.mz_nm)
    assert loads == pytest.approx([share * WEIGHT_N for share in per_weight])


def test_inertia_adds_to_the_weight_when_lifting_off():
    phases = phases_of(orientation="vertical", speed_m_s=0.5, acceleration_m_s2=2)
    assert phases["out_accelerate"].fx_n == phases["back_brake"].fx_n == pytest.approx(-WEIGHT_N - 20)
    assert phases["out_brake"].fx_n == pytest.approx(-WEIGHT_N + 20)


def test_forces_that_lift_both_ways_do_not_hide_the_weight_at_rest():
    phases = phases_of(forces=(Force(fz_n=90, during="out"), Force(fz_n=80, during="back")))
    assert [phase.fz_n + WEIGHT_N for phase in phases.values()] == pytest.approx([90, 80, 0])


@given(st.floats(0.01, 10), st.floats(0.01, 100), st.floats(0.01, 100))
def test_the_phases_cover_the_stroke_twice(speed, acceleration, deceleration):
    phases = phases_of(speed_m_s=speed, acceleration_m_s2=acceleration, deceleration_m_s2=deceleration)
    assert sum(phase.distance_mm for phase in phases.values()) == pytest.approx(2000)
