import pytest
from django.core.exceptions import ValidationError
from hypothesis import given
from hypothesis import strategies as st

from configurator.families import common_inputs as inputs
from configurator.families.fields import NumberField


@pytest.mark.parametrize(
    ("input", "text", "value"),
    [
        (inputs.STROKE, "1,5", 1.5),
        (inputs.STROKE, "1.5", 1.5),
        (inputs.STROKE, "1 200", 1200),
        (inputs.STROKE, "1.234,5", 1234.5),
        (inputs.STROKE, "28 in", 711.2),
        (inputs.STROKE, "0.7M", 700),
        (inputs.PAYLOAD, "260 lb", 117.934),  # 0.45359237 kg each
        (inputs.PAYLOAD, "1.2 kN", 122.366),
        (inputs.SPEED, "15 m/min", 0.25),
        (inputs.ACCELERATION, "0.5 g", 4.90333),
        (inputs.TEMPERATURE, "−4 °F", -20),
    ],
)
def test_numbers_as_people_write_them(input, text, value):
    assert NumberField(input, ".").clean(text) == pytest.approx(value, rel=1e-5)


def test_three_digits_after_a_mark_follow_the_language_and_are_echoed():
    english, italian = NumberField(inputs.STROKE, "."), NumberField(inputs.STROKE, ",")
    assert [field.clean(text) for field in (english, italian) for text in ("1,250", "1.250")] == [
        1250,
        1.25,
        1.25,
        1250,
    ]
    assert english.echo("1,250", 1250) == "Read as 1250 mm"
    assert english.echo("1.250", 1.25) == "Read as 1.25 mm, with decimals"


@given(
    st.text("0123456789.,' -+e/*^()°mkgNinsft²", max_size=12),
    st.sampled_from([inputs.PAYLOAD, inputs.TEMPERATURE, inputs.SPEED]),
)
def test_any_text_is_a_number_in_range_or_a_message(text, input):
    try:
        value = NumberField(input, ".").clean(text)
    except ValidationError:
        return
    assert not text.strip() or input.least <= value <= input.most
