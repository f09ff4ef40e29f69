"""The `port_calls` section: port calls and the tugs booked for them."""

from collections.abc import Iterator
from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Conflict, Named, Part, distinct, field, items, not_above, number

_NEVER_ESTIMATED = Text(
    "Pull and power are never estimated from each other: give the one that the port's table tests.",
    "Тяга и мощность не пересчитываются друг в друга: укажите величину, которую нормирует таблица порта.",
)


class Tug(Part):
    name: str | None = field("Tug's name", "Название буксира")
    bollard_pull_tf: float | None = number("Bollard pull", "Тяга на швартовах", 0.5, 200, help=_NEVER_ESTIMATED)
    power_kw: float | None = number("Tug's power", "Мощность буксира", 20, 15_000, help=_NEVER_ESTIMATED)
    escort: bool | None = field(
        "Booked as an escort",
        "Заказан для эскортирования",
        help=Text(
            "True: booked as an escort, and registered, approved or shown fit for it as the local rules ask. "
            "False: booked for berthing only.",
            "Да: заказан для эскортирования и зарегистрирован, одобрен или признан годным по местным правилам. "
            "Нет: заказан только для швартовки.",
        ),
    )
    braking_force_kips: float | None = number(
        "Registered braking force",
        "Зарегистрированная тормозная сила",
        1,
        500,
        help=Text(
            "As registered with the San Francisco Clearing House; 1 kip is 0.4536 tf. It is never estimated from pull.",
            "По реестру Координационного центра Сан-Франциско; 1 кип равен 0,4536 тс. По тяге не оценивается.",
        ),
    )
    shaft_power_kw: float | None = number(
        "Tug's shaft power",
        "Мощность буксира на валах",
        20,
        15_000,
        help=Text(
            "For an escort in Puget Sound. If it is left out, 90 % of power_kw counts towards a pass.",
            "Для эскорта в заливе Пьюджет-Саунд. Если не указана, засчитывается 90 % от power_kw.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("shaft_power_kw", self.shaft_power_kw, "power_kw", self.power_kw)


class EscortZone(Part):
    zone: int = number(
        "Number of the zone",
        "Номер зоны",
        1,
        6,
        required=True,
        help=Text("The matrix has the zones 1, 2, 4 and 6.", "В таблице есть зоны 1, 2, 4 и 6."),
    )
    current_knots: float | None = number(
        "Current running with the ship",
        "Скорость попутного течения",
        0,
        10,
        help=Text(
            "The predicted current. Give 0 at slack water, or when the ship goes against the current.",
            "По прогнозу. При стоянии воды или встречном течении укажите 0.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.zone in (3, 5):
            yield Conflict(
                "zone",
                f"found {self.zone}, expected 1, 2, 4 or 6; leave out the zones that the matrix does not have",
                f"указано {self.zone}, нужно 1, 2, 4 или 6; не указывайте зоны, которых нет в таблице",
            )


class PortCall(Named):
    port: str | None = field(
        "Port",
        "Порт",
        help=Text(
            "Its name or UN/LOCODE. Case, accents, spaces and punctuation do not matter.",
            "Название или код ЛОКОД ООН. Регистр, диакритика, пробелы и знаки препинания не учитываются.",
        ),
    )
    terminal: str | None = field("Terminal", "Терминал")
    movement: Literal["arrival", "departure"] | None = field("Arrival or departure", "Подход или отход")
    tide: Literal["flood", "ebb"] | None = field("Tide", "Прилив или отлив")
    berthing_side: Literal["port", "starboard"] | None = field("Ship's side to the quay", "Борт швартовки")
    draught_m: float | None = number(
        "Draught at this call",
        "Осадка при заходе",
        0.1,
        35,
        help=Text("Left out, hull.draught_m is taken.", "Если не указана, принимается hull.draught_m."),
    )
    wind_knots: float | None = number("Wind speed", "Скорость ветра", 0, 100)
    windage_area_m2: float | None = number(
        "Windage area",
        "Площадь парусности",
        10,
        30_000,
        help=Text(
            "The side area above water. Forth Ports takes length overall × height above water.",
            "Площадь боковой проекции надводной части. Forth Ports принимает наибольшую длину × высоту над водой.",
        ),
    )
    pilot_tug_count: int | None = number(
        "Number of tugs that the pilot or the berth sets",
        "Число буксиров по указанию лоцмана или таблице причала",
        0,
        10,
        help=Text(
            "Only Hong Kong's rule reads it, and no call there passes without it.",
            "Учитывается только в Гонконге; без него вывод о соответствии там не даётся.",
        ),
    )
    tank_contents: Literal["oil", "other", "ballast", "gas_free"] | None = field(
        "Contents of the cargo tanks",
        "Содержимое грузовых танков",
        help=Text(
            "oil: petroleum oil in bulk, in any amount above residues. other: only other bulk liquid or gas. "
            "ballast: empty and not gas-free, which includes inerted tanks. gas_free: empty and gas-free.",
            "oil: нефть или нефтепродукты наливом сверх остатков. other: только иной наливной груз или газ. "
            "ballast: танки пусты и не дегазированы, в том числе инертизированы. gas_free: пусты и дегазированы.",
        ),
    )
    oil_cargo_t: float | None = number("Oil carried as cargo", "Масса нефтяного груза", 0, 700_000)
    flashpoint_c: float | None = number(
        "Flashpoint of the last cargo", "Температура вспышки последнего груза", -200, 400
    )
    displacement_t: float | None = number(
        "Displacement on this transit",
        "Водоизмещение на этом переходе",
        0,
        700_000,
        above_low=True,
        help=Text(
            "If it is left out, hull.displacement_t is taken.", "Если не указано, принимается hull.displacement_t."
        ),
    )
    escort_zones: list[EscortZone] | None = items(
        "Escort zones entered",
        "Проходимые зоны эскортирования",
        most=4,
        help=Text(
            "For San Francisco: each zone of the braking force matrix that the transit enters. "
            "If the tugs change from zone to zone, make each stretch a call of its own.",
            "Для Сан-Франциско: все зоны таблицы тормозных сил, через которые идёт судно. "
            "Если буксиры меняются от зоны к зоне, опишите каждый участок как отдельный заход.",
        ),
    )
    rosario_strait: bool | None = field(
        "The transit enters Rosario Strait",
        "Переход через пролив Росарио",
        help=Text(
            "For Puget Sound. The connected waterways east of the strait count too.",
            "Для залива Пьюджет-Саунд. Учитываются и связанные с проливом воды к востоку от него.",
        ),
    )
    escort_waiver: bool | None = field(
        "The ship relies on a waiver of the escort",
        "Судно освобождено от эскортирования",
        default=False,
        help=Text(
            "An exemption, an approved alternative or the authority's leave. A reviewer must then confirm it.",
            "Изъятие, одобренная альтернатива или разрешение властей. Его должен подтвердить проверяющий.",
        ),
    )
    tugs: list[Tug] | None = items(
        "Tugs booked",
        "Заказанные буксиры",
        most=10,
        keeps_empty=True,
        help=Text(
            "Left out: not yet known, and the finding says what to book. An empty list: none booked.",
            "Не указаны: состав ещё неизвестен, и вывод подскажет, что заказать. Пустой список: буксиры не заказаны.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from distinct("escort_zones[{}].zone", [each and each.zone for each in self.escort_zones or ()])
        if self.oil_cargo_t and self.tank_contents not in (None, "oil"):
            found = f"{self.oil_cargo_t:.10g}"
            yield Conflict(
                "oil_cargo_t",
                f"found {found}, expected 0 because tank_contents is {self.tank_contents}",
                f"указано {found}, но при tank_contents = {self.tank_contents} допустим только 0",
            )
