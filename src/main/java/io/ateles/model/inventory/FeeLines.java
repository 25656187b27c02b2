package io.ateles.model.inventory;

import java.util.regex.Pattern;

/**
 * Tells charges from goods by their names. The whole name must be that of a charge, so a "carriage
 * lantern" and a "coffee" are goods.
 */
final class FeeLines {
  private static final Pattern NAME =
      Pattern.compile(
          String.join(
              "|",
              "(\\w+[ _]){0,2}(postage|shipping|fees?|charges?|surcharge|commission|discount|bad debt|adjustment)",
              "((next day|express|standard) )?(carriage|delivery|freight)( costs?)?",
              "(shipping|postage) (costs?|(and|&) (handling|packing|packaging))",
              "(\\w+ )?gift (voucher|certificate).*",
              "gift card|manual|samples|rounding|vat|tax|sales tax"),
          Pattern.CASE_INSENSITIVE);

  /** Codes that speak for themselves. One such as M or D is a charge only by its description. */
  private static final Pattern CODE =
      Pattern.compile("post|amazonfee|gift_\\d.*", Pattern.CASE_INSENSITIVE);

  private FeeLines() {}

  static boolean isFee(String code, String description) {
    return description.isEmpty()
        ? CODE.matcher(code).matches() || NAME.matcher(code).matches()
        : NAME.matcher(description).matches();
  }
}
