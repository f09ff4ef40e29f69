"""The `escort` section: inputs for the escort-tug rules."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.common.numbers import compare
from shiprules.vessel.schema.fields import (
    Conflict,
    Named,
    Part,
    distinct,
    field,
    items,
    not_below,
    number,
    rising,
    same_length,
    within,
)
from shiprules.vessel.schema.sections.stability.gz_table import gz_table_conflicts

LEAST_DRIFT_RANGE_DEG = 10
LEAST_STEERING_ARM_M = 1

_ALONG = "From midships, positive towards the end that leads while escorting."
_HEIGHT = "Above the baseline, or any datum that all three heights share."


class Trial(Part):
    steering_force_kn: float | None = number("Measured steering force", 20, 5000)
    braking_force_kn: float | None = number("Measured braking force", 20, 5000)


class ModelTest(Part):
    drift_deg: list[Annotated[float, within(0, 90)]] | None = items(
        "Drift angles",
        least=3,
        help="The leading end is turned away from the ship's track. The angles rise, by 10° or more in all.",
    )
    c_steering: list[Annotated[float, within(-0.5, 3)]] | None = items(
        "Coefficients of steering force", least=3, help="Hull force across the course, away from the ship."
    )
    c_braking: list[Annotated[float, within(0, 3)]] | None = items(
        "Coefficients of braking force", least=3, help="Drag along the course, positive astern."
    )
    c_moment: list[Annotated[float, within(-1, 1)]] | None = items(
        "Coefficients of yaw moment", least=3, help="About midships, positive when it increases the drift angle."
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from same_length(
            drift_deg=self.drift_deg, c_steering=self.c_steering, c_braking=self.c_braking, c_moment=self.c_moment
        )
        angles = self.drift_deg or []
        if disorder := rising("drift_deg[{}]", angles):
            yield from disorder
        elif len(angles) > 1:
            last, least = f"drift_deg[{len(angles) - 1}]", angles[0] + LEAST_DRIFT_RANGE_DEG
            yield from not_below(last, angles[-1], f"drift_deg[0] + {LEAST_DRIFT_RANGE_DEG}", least)


class Rating(Named):
    speed_knots: float | None = number("Escort speed through the water", 4, 16)
    steering_force_kn: float | None = number("Claimed steering force", 20, 5000)
    braking_force_kn: float | None = number("Claimed braking force", 20, 5000)
    trial: Trial | None = field(
        "Full-scale trial", help="The greatest steady forces measured. With a trial, the model test is not used."
    )
    model: ModelTest | None = field(
        "Model test",
        help="Hull and skeg without thrusters, at this speed; one coefficient of each kind for every angle.",
    )
    thrust_kn: float | None = number(
        "Thrust at this speed",
        10,
        3000,
        help="Net thrust that all thrusters can give in any direction; not the bollard pull.",
    )
    heeling_moment_knm: float | None = number(
        "Greatest heeling moment",
        100,
        50_000,
        help="From trials or the designer's analysis. Optional only for a rating that rests on a model test.",
    )


class LoadingCondition(Named):
    displacement_t: float | None = number("Displacement", 50, 15_000)
    heel_deg: list[Annotated[float, within(0, 90)]] | None = items("Angles of heel", least=3, help="Rising from 0.")
    gz_m: list[Annotated[float, within(-3, 5)]] | None = items(
        "Righting levers", least=3, help="One for each angle, corrected for free surface; the first is not above 0."
    )
    downflooding_deg: float | None = number("Downflooding angle", 1, 90)

    def conflicts(self) -> Iterator[Conflict]:
        yield from gz_table_conflicts(self.heel_deg, self.gz_m)


class Escort(Part):
    stage: Literal["preliminary", "final"] | None = field("Stage of the notation applied for", default="final")
    lateral_area_m2: float | None = number("Underwater lateral area", 10, 1000, help="Taken as in the model report.")
    tow_point_x_m: float | None = number("Position of the tow point", -60, 60, help=_ALONG)
    thruster_x_m: float | None = number("Position of the thrusters", -60, 60, help=_ALONG)
    tow_point_z_m: float | None = number("Height of the tow point", -10, 25, help=_HEIGHT)
    thruster_z_m: float | None = number("Height of the propeller axis", -10, 25, help=_HEIGHT)
    lateral_force_z_m: float | None = number("Height of the side force on hull and skeg", -10, 25, help=_HEIGHT)
    towline_design_force_kn: float | None = number(
        "Design towline force", 200, 5000, help="The load at which the winch pays out."
    )
    towline_breaking_kn: float | None = number("Breaking strength of the towline", 300, 20_000)
    towline_factor: float | None = number("Towline factor of the tug's class society", 1.5, 5, default=2.5)
    heel_limit_deg: float | None = number("Operating heel limit", 1, 15, help="As written in the stability booklet.")
    ratings: list[Rating] | None = items("Escort ratings", help="One for each speed.")
    loading_conditions: list[LoadingCondition] | None = items("Loading conditions")

    def conflicts(self) -> Iterator[Conflict]:
        yield from distinct("ratings[{}].speed_knots", [rating.speed_knots for rating in self.ratings or ()])
        if self.tow_point_x_m is not None and self.thruster_x_m is not None:
            arm = self.tow_point_x_m - self.thruster_x_m
            if compare(arm, LEAST_STEERING_ARM_M) < 0:
                yield Conflict(
                    "tow_point_x_m",
                    f"found {self.tow_point_x_m:.10g}, expected at least {LEAST_STEERING_ARM_M} m more than "
                    f"escort.thruster_x_m ({self.thruster_x_m:.10g}); x is positive towards the towing end",
                    f"указано {self.tow_point_x_m:.10g}, нужно хотя бы на {LEAST_STEERING_ARM_M} м больше, чем "
                    f"escort.thruster_x_m ({self.thruster_x_m:.10g}); ось x направлена к точке буксировки",
                )
