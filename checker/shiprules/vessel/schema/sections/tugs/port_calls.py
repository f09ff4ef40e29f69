"""The `port_calls` section: port calls and the tugs booked for them."""

from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Named, Part, field, items, number

_NEVER_ESTIMATED = Text(
    "Pull and power are never estimated from each other: give the one that the port's table tests.",
    "Тяга и мощность не пересчитываются друг в друга: укажите величину, которую нормирует таблица порта.",
)


class Tug(Part):
    name: str | None = field("Tug's name", "Название буксира")
    bollard_pull_tf: float | None = number("Bollard pull", "Тяга на швартовах", 0.5, 200, help=_NEVER_ESTIMATED)
    power_kw: float | None = number("Tug's power", "Мощность буксира", 20, 15_000, help=_NEVER_ESTIMATED)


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
