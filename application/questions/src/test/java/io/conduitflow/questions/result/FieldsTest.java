package io.conduitflow.questions.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.report.Property;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static final Text ANY = Text.of("any");

    private static List<String> columns(Field... declared) {
        return Fields.inOrder(List.of(declared)).stream().map(Field::column).toList();
    }

    @Test
    void ordersFieldsAlikeHoweverTheyAreDeclared() {
        Field extra = Field.number("extra", Quantity.NUMBER, ANY);
        assertEquals(
                List.of("shape", "width", "law", "flow", "roughness", "extra", "selected_law"),
                columns(
                        Fields.LAW.ofSelected(),
                        extra,
                        Fields.ROUGHNESS,
                        Fields.of(Property.FLOW),
                        Fields.LAW,
                        Fields.dimension(Parameters.WIDTH),
                        Fields.SHAPE,
                        extra));
    }

    @Test
    void aReleasedKeyHoldsAgainstAPluginAndALaterOneYields() {
        Parameter area = Parameter.of("area", Quantity.AREA, Range.positive(), ANY);
        assertEquals(
                List.of("dimensions_area", "area", "law_area"),
                columns(Fields.dimension(area), Fields.of(Property.AREA), Fields.wall(area)));
        Parameter span = Parameter.length("span", ANY);
        Field later = Field.number("span", Quantity.LENGTH, ANY);
        assertEquals(List.of("span", "conduit_span"), columns(later, Fields.dimension(span)));
        assertEquals(List.of("span", "conduit_span"), columns(later, Fields.wall(span)));
        assertEquals(
                3,
                Result.empty()
                        .with(later, 3)
                        .number(Fields.inOrder(List.of(later, Fields.wall(span)))
                                .get(1)));
    }

    @Test
    void aFieldOnRequestIsAColumnOnlyIfNamedOrDeclaredForTables() {
        Field later = Field.number("later", Quantity.LENGTH, ANY).onRequest().at(Field.Place.DETAILS);
        List<Field> declared = List.of(Fields.LAW, later, later.ofSelected());
        assertEquals(List.of(Fields.LAW), ResultColumns.usual(declared));
        assertEquals(List.of(later.ofSelected(), later), ResultColumns.named(declared, "selected_later,later"));
        assertEquals(List.of(later), ResultColumns.usual(Fields.inOrder(List.of(later, later.inTables()))));
    }

    @Test
    void aResultIsNotChangedByStatingMore() {
        Result first = Result.empty().with(Fields.HEAD_LOSS, 1);
        assertEquals(2, first.with(Fields.HEAD_LOSS, 2).number(Fields.HEAD_LOSS));
        assertEquals(1, first.number(Fields.HEAD_LOSS));
        assertFalse(Result.empty().has(Fields.HEAD_LOSS));
        assertFalse(first.statesOnly(List.of(Fields.SCALE)));
    }

    @Test
    void onlyTheReleasedChezyColumnStaysMetricUnderUsUnits() {
        Field later = Field.number("zone-chezy-c", Quantity.CHEZY, ANY);
        Result result = Result.empty().with(Fields.of(Property.CHEZY_C), 50).with(later, 50);
        CsvColumn released = new CsvColumn(Fields.of(Property.CHEZY_C), true);
        assertEquals(" (m^(1/2)/s)", released.suffix());
        assertEquals(50, released.number(result));
        CsvColumn added = new CsvColumn(later, true);
        assertEquals(" (ft^(1/2)/s)", added.suffix());
        assertEquals(50 / Math.sqrt(0.3048), added.number(result), 1e-12);
    }
}
