package dev.oxp.cli.galaxy;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Light years and credits, which the games keep in tenths. */
final class Tenths implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.matches("\\d{1,6}(\\.\\d*)?|\\.\\d+")) {
      throw new TypeConversionException(
          "'" + text + "' is not a distance in light years, such as 6.8");
    }
    return new BigDecimal(text).movePointRight(1).intValue();
  }

  static BigDecimal of(long tenths) {
    return BigDecimal.valueOf(tenths, 1);
  }
}
