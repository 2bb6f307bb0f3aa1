# Warnings about the period, the members, the prices and the rate.
starts-late: >-
  Within the period, the {{ "returns" if p.returns_file else "prices" }} begin {{ "on" if step == "day" else "with" }} {{ origin.first_day | day }}, although it was to begin on
  {{ origin.start | day }}.
stops-early: >-
  Within the period, the {{ "returns" if p.returns_file else "prices" }} stop {{ "on" if step == "day" else "with" }} {{ origin.last_day | day }}, although it was to end on
  {{ origin.end | day }}.
hole: >-
  {% if p.returns_file %}The file has no return{% elif step == "day" %}The trading calendar has no day{% else %}The file has no price{% endif %} between
  {% for first, last in holes %}{{ first | day }} and {{ last | day }}{{ ", or between " if not loop.last else "" }}{% endfor %}{% if not p.returns_file %},
  so one return spans {{ "that gap" if holes | length == 1 else "each gap" }}{% endif %}.
left-out: >-
  These columns are not the {{ "returns" if p.returns_file else "prices" }} of a stock, and were left out: {{ origin.left_out | listed }}.
mended: >-
  A spreadsheet had changed the dates in {{ origin.mended | listed }}, as by swapping day and month;
  they were put back, in the one way that keeps the rows in sequence.
too-small: >-
  The prices of {{ origin.too_small[:10] | listed }} look a thousand times too small for rupiah, as when
  4.790 is read as 4.79. Returns are the same either way, but any number of lots would be wrong.
  Use the original download, or set `currency`.
undated: >-
  The returns have no dates, and are taken as daily; if they are not, set `frequency`.
yearly-downside: >-
  `downside` is a return per {{ per }}, and {{ p.downside | percent(none) }} looks like a yearly rate;
  as such it would be {{ converted | percent(4) }} per {{ per }}.
skipped-days: >-
  {% set days = origin.skipped_days %}
  Stock prices were left out on
  {% if days | length > 5 %}{{ days | length | integer }} dates, the first being {{ days[0] | day }}{% else %}{{ days | map("day") | listed }}{% endif %},
  because {{ origin.benchmark | name }} has no value then, as on a holiday.
repeated-days: >-
  {% set days = origin.repeated_days %}
  Far more of the stocks than usual show no change of price
  {% if days | length > 10 %}on {{ days | length | integer }} dates, the first being {{ days[0] | day }}{% else %}for {{ days | map("day") | listed }}{% endif %}.
  The source may have repeated old prices there, in which case the next change
  may cover more than one {{ step }}; the prices were kept, and those around {{ "that date" if days | length == 1 else "those dates" }} should be checked against another source.
few-returns: >-
  The study rests on only {{ r.observations }} returns, so every estimate is very imprecise.
other-market: >-
  The benchmark is {{ origin.benchmark }}, yet the currency is the rupiah and the risk-free rate is
  Bank Indonesia’s; both suit Indonesian stocks only.

survivorship: >-
  The stocks were chosen with a member list first recorded on {{ m.lists[-1].first_seen | day }}, after
  the period begins. Any stock that had left the index by then is missing, so the results are open
  to survivorship bias.
stale-list: >-
  The member list was last known to hold on {{ (m.lists[0].last_seen or m.lists[0].first_seen) | day }}
  and may be stale: the index may have been reviewed before {{ m.asked[0] | day }}.
  To use the right list, take the exchange’s announcement of that review from idx.co.id and name its
  sheet, or a file of the tickers pasted from it, in `membership`.
later-list: >-
  No member list is known for {{ m.asked[0] | day }}, so that of {{ m.list_day | day }} stands in for it.
  To use the right list, take the exchange’s announcement of that review from idx.co.id and name its
  sheet, or a file of the tickers pasted from it, in `membership`.
list-gaps: >-
  No member list is known
  {% for first, last in m.gaps %}from {{ first | day }} to {{ last | day }}{{ " or " if not loop.last else "" }}{% endfor %},
  so some of the stocks may have been out of the index then.
  To use the right list, take the exchange’s announcement of that review from idx.co.id and name its
  sheet, or a file of the tickers pasted from it, in `membership`.
not-in-lq45: >-
  IDX30 is drawn from LQ45, and {{ m.outside | listed }} {{ "was" if m.outside | length == 1 else "were" }} not in LQ45
  {% if m.rule == "span" %}for at least part of that span{% else %}on {{ m.asked[0] | day }}{% endif %}, so
  {{ "it" if m.outside | length == 1 else "they" }} cannot have been in IDX30 {{ "throughout" if m.rule == "span" else "then" }}.

absent: >-
  {{ found | map(attribute="ticker") | listed }} {{ "was" if found | length == 1 else "were" }} excluded, because the source has no prices at all for
  {{ "this member" if found | length == 1 else "these members" }} of the index.
no-prices: >-
  {{ found | map(attribute="ticker") | listed }} {{ "was" if found | length == 1 else "were" }} excluded, because the source has no price for {{ "it" if found | length == 1 else "them" }} in the period.
late: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for having no price on or before the first {{ trading_step }}:
  {% for each in found %}{{ each.ticker }}{% if each.ticker in companies and companies[each.ticker].listed > origin.first_day %} (listed on {{ companies[each.ticker].listed | day }}){% endif %}{{ "." if loop.last else ", " }}{% endfor %}
missing: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for lacking a price on more than {{ p.max_missing | percent(none) }} of the {{ trading_step }}s:
  {{ found | map(attribute="ticker") | listed }}.
constant: >-
  {{ found | map(attribute="ticker") | listed }} {{ "was excluded because its" if found | length == 1 else "were excluded because their" }} returns never vary.
stale: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for a price that stood still on more than
  {{ p.max_stale | percent(none) }} of the {{ trading_step }}s:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }}s between {{ each.date | day }} and {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
stale-floor: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for a price that rested on the exchange’s Rp50 floor on more than
  {{ p.max_stale | percent(none) }} of the {{ trading_step }}s, which hides its risk:
  {% for each in told %}{{ each.ticker | name }} (unchanged on {{ each.days | integer }} {{ step }}s between {{ each.date | day }} and {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
frozen: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for a price that stood still at the end of the period, when the stock would have to be bought:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }}s from {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
frozen-floor: >-
  The following {{ "was" if found | length == 1 else "were" }} excluded for a price that rested on the exchange’s Rp50 floor at the end of the period, which hides its risk:
  {% for each in told %}{{ each.ticker | name }} (unchanged on {{ each.days | integer }} {{ step }}s from {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
filled: >-
  Missing prices were filled with the last known price ({{ step }}s in brackets):
  {% for each in found %}{{ each.ticker }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
non-positive: >-
  Prices of zero or less were treated as missing ({{ step }}s in brackets):
  {% for each in found %}{{ each.ticker | name }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
duplicate: >-
  Duplicate dates with the same price were counted once ({{ step }}s in brackets):
  {% for each in found %}{{ each.ticker | name }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
jump: >-
  A one-{{ step }} fall of more than {{ quality.JUMP_DOWN | percent(none) }} or rise of more than
  {{ quality.JUMP_UP | percent(none) }} may be an unadjusted split; such jumps were kept as they are:
  {% for each in found %}{{ each.ticker | name }} ({{ each.spans | map("first") | map("day") | join(", ") }}){{ "." if loop.last else ", " }}{% endfor %}
flat-run: >-
  A flat run of {{ quality.FLAT_RUN_DAYS }} or more {{ trading_step }}s without a price change may be a
  suspension, and can make a stock look safer than it is:
  {{ found | map(attribute="ticker") | map("name") | listed }}.
flat-run-floor: >-
  A price that rested on the exchange’s Rp50 floor was kept, though it can make a stock look safer than it is:
  {% for each in told %}{{ each.ticker | name }} (unchanged on {{ each.days | integer }} {{ step }}s between {{ each.date | day }} and {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
stale-end: >-
  A price that stood still on the last {{ step }}s of the period was kept, though it may no longer have been on offer:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }}s from {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
stale-end-floor: >-
  A price that rested on the exchange’s Rp50 floor on the last {{ step }}s of the period was kept:
  {% for each in told %}{{ each.ticker | name }} (unchanged on {{ each.days | integer }} {{ step }}s from {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
move: >-
  Moves far beyond a stock’s usual ones were kept, and weigh on its mean and {{ "semivariance" if p.reports_semivariance else "risk" }}:
  {% for each in told %}{{ each.ticker | name }} ({{ each.jump.change | percent(1) }}, {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} and {{ more | integer }} more{% endif %}.
  {% if not origin.adjusted and not p.returns_file and found | selectattr("jump.change", "lt", 0) | list %}If a fall was a
  dividend, {% if p.prices != "yahoo" %}give a file of adjusted prices and {% endif %}set `dividends: true`; or take another period.{% else %}Another period would avoid them.{% endif %}
asymmetric: >-
  The published matrix is not symmetric, so each entry was averaged with its mirror image.

rate-before: >-
  The first known rate dates from {{ rate.first_known | day }} and stands in for the earlier days.
rate-after: >-
  The last known rate dates from {{ rate.last_known | day }} and stands in for the later days.
rate-former: >-
  Before 21 April 2016 the policy rate was the former BI Rate, a different instrument that is known
  here only by month.
rate-second-hand: >-
  Some of the period’s policy rates were taken from secondary sources, not from Bank Indonesia.
