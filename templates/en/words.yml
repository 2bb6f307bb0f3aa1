# Headings, captions and phrases. Markdown, except under the keys marked plain, which figures use.

# Plain
period: {daily: day, weekly: week, monthly: month, yearly: year}
trading-day: trading day
frequency: {daily: daily, weekly: weekly, monthly: monthly, yearly: yearly}
portfolio: Portfolio
portfolio-n: Portfolio {{ number }}
cash: Cash
enlarged: The box at left, enlarged
quantile: '{{ (1 - p.confidence) | percent(none) }} quantile: {{ value | percent }}'
number: {1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine}
counted: '{{ number }} {{ noun }}{{ "" if count == 1 else "s" }}'
other-stocks: '{{ number }} other stock{{ "s" if count > 1 else "" }}'
others: '{{ number }} others'
# Set in italics where a warning enters the paper.
foreign: ad hoc, a priori
axis:
  price: '{{ "Value (start = 100)" if p.returns_file else "Price (first " ~ per ~ " = 100)" }}'
  weight: Weight
  sharpe: Sharpe index
  return: Return per {{ per }}
  mean: Mean return per {{ per }}
  count: Number of {{ per }}s
alt:
  prices: Line chart of the {{ "compounded returns" if p.returns_file else "prices" }} of {{ names | listed }}, each starting from 100.
  correlations: Heat map of the rank correlations between {{ r.correlations.tickers | length }} stocks.
  weights: Bar chart of the portfolio weights. The largest is that of {{ names[0] }}.
  sharpe: Bar chart of Sharpe indices. The chosen portfolio scores {{ best.sharpe | number(4) }}.
  var: Histogram of the portfolio returns, with a line at {{ quantile | percent }}.

# Markdown
mean-name: '{{ "expected log" if r.logged else "mean" }} return'
constraints: >-
  with {{ ["short sales allowed" if p.short_sales else "no short sales",
  p.min_weight and "no weight below " ~ p.min_weight | percent(none),
  p.max_weight < 1 and "no weight above " ~ p.max_weight | percent(none),
  p.cash and ("lending or borrowing" if p.borrowing else "cash") ~ " at the risk-free rate",
  p.target_return is not none and "an expected return of " ~ p.target_return | percent(none) ~ " per " ~ per,
  ] | select | list | listed }}
portfolios: portfolio{{ "s" if numbers | length > 1 else "" }}
subject-to: subject to
and: and
total: Total
see: ({{ label }})
see-equation: in {{ label }}
power: in units of $10^{ {{- exponent | raw -}} }$
denominator: {stdev: standard deviation, semideviation: semideviation}
level:
  index: '{% if r.origin %}the return of {{ r.origin.benchmark | name }} for the same {{ per }}{% endif %}'
  zero: zero
  risk-free: the risk-free rate
  mean: their own mean
  constant: '{{ p.downside | percent(none) }} per {{ per }}'

column:
  stock: Stock
  company: Company
  portfolio: Portfolio
  measure: Measure
  figure: Value
  mean: Mean return
  stdev: Standard deviation
  skewness: Skewness
  kurtosis: Kurtosis
  minimum: Minimum
  median: Median
  maximum: Maximum
  observations: Number of returns
  risk_free: Risk-free rate
  yearly: per year
  per_period: per {{ per }}
  benchmark: Benchmark
  finding: Finding
  days: '{{ step | capitalize }}s'
  dates: '{{ "Periods" if undated else "Dates" }}'
  date: '{{ "Period" if undated else "Date" }}'
  decision: Decision
  correlations: Correlation
  check: Test
  verdict: Verdict
  matrix: Matrix
  inverse: Inverse
  row-sum: Row sum of the inverse
  tilt: Inverse times means
  weights: Weight
  formula_weights: Formula weight
  percent: Percent
  expected_return: Expected {{ "log " if r.logged else "" }}return
  simple_return: Mean simple return
  simple_var: VaR from simple returns
  semivariance: Semivariance
  semideviation: Semideviation
  exact_semivariance: True semivariance
  var: VaR{{ " from log returns" if r.logged else "" }}
  sharpe: Sharpe index
  stock_sharpes: Sharpe index
  sortino: Sortino ratio
  beta: Beta
  treynor: Treynor index
  jensen: Jensen's alpha
  strategy: Strategy
  statistic: Statistic
  p_value: $p$-value
  rank: Rank
  holdings: Holdings
  kupiec: Kupiec's test
  independence: 'Christoffersen: independence'
  conditional_coverage: 'Christoffersen: joint test'
  parameter: Parameter
  role: Input
  file: File
  sha256: SHA-256
numbered:
  portfolios: portfolio {{ number }}

decision:
  kept: Kept
  dropped: Dropped
verdict:
  rejected: Rejected
  not-rejected: Not rejected
role:
  plugins: Method
  prices: Prices
  returns_file: Returns
  benchmark: Benchmark
  membership: Index members
  fundamentals: Ratios
  risk_free: Interest rates
  moments: Means and matrix

table:
  statistics: Descriptive statistics of the returns per {{ per }}
  quality: '{{ "Details of findings in the data" if rest else "Excluded stocks, filled prices and other findings" }}'
  inputs: Input files
  settings: Settings of the study
  screening: Screening of the stocks
  correlations: Spearman correlations between the returns
  matrix: >-
    {{ "Covariance" if p.weighting.covariance else "Semivariance-semicovariance" }} matrix
    {% if r.portfolios | length > 1 %}of portfolio {{ number }}{% endif %}
    {% if power %}({{ power }}){% endif %}
  inverse: Inverse of the matrix {% if power %}({{ power }}){% endif %}
  weight-working: Calculation of the weights by the formula
  weights: Weights of the stocks{{ " in the leading portfolios" if shortlist else " in each portfolio" if r.portfolios | length > 1 else "" }}
  returns: '{{ "Return of the leading portfolios" if shortlist else "Portfolio return" }} per {{ per }}'
  risk: '{{ "Risk of the leading portfolios" if shortlist else "Portfolio risk" }}'
  performance: '{{ "Performance of the leading portfolios" if shortlist else "Portfolio performance" }}'
note:
  cut: The first {{ shown | integer }} of {{ rows | integer }} rows are shown.
  statistics: >-
    {% if r.benchmark and r.origin.benchmark != "^JKSE" %}The last row is the market index.{% endif %}
  settings: "{{ 'Values are shown as they were read, so a percentage appears as a fraction.' if fractions else '' }}"
  inputs: The first {{ digits }} characters of each checksum are shown.
  screening: '{{ "Company names are those of August 2026." if named else "" }}'
  correlations: ''
  weights: >-
    {% if named %}Company names are those of August 2026.{% endif %}
    {% if omitted %}{{ "One stock" if omitted == 1 else omitted ~ " stocks" }} with a weight of zero {{ "is" if omitted == 1 else "are" }} not shown.{% endif %}
  returns: >-
    {% if r.logged %}Except for the mean simple return, the figures describe the weighted sum of the stocks' log returns.{% endif %}
    {% if barred and not shortlist %}† Holds fewer than {{ p.min_size }} stocks, and so cannot be chosen.{% endif %}
    {% if r.portfolios | length > 1 %}The chosen portfolio is in bold.{% endif %}
  risk: >-
    {% if barred and not shortlist %}† Holds fewer than {{ p.min_size }} stocks, and so cannot be chosen.{% endif %}
  performance: >-
    {% if barred and not shortlist %}† Holds fewer than {{ p.min_size }} stocks, and so cannot be chosen.{% endif %}
    {% if p.sharpe_denominator != "stdev" %}The Sharpe index divides by the semideviation.{% endif %}
figure:
  prices: >-
    {{ "Compounded returns" if p.returns_file else "Prices" }} of the {{ "largest holdings" if cut else "stock held" if best.holdings | length == 1 else "stocks held" }}
    {% if r.benchmark %}and of {{ r.origin.benchmark | name }}{% endif %}
  correlations: >-
    Spearman correlations{% if marked %}; a dot marks a value below {{ limit | short }}{% endif %}
  weights: >-
    {% if shown < best.holdings | length %}The {{ shown }} largest weights{% else %}Weights{% endif %}
    of {% if r.portfolios | length > 1 %}portfolio {{ best.number }}{% else %}the portfolio{% endif %}
  sharpe: >-
    {% if r.portfolios | length > 1 %}Sharpe indices of the {{ "leading " if shortlist else "" }}portfolios
    {% else %}Sharpe index of the portfolio and of {{ "its largest holdings" if cut else "each stock held" }}{% endif %}
  var: Distribution of the portfolio's returns, and the quantile behind its value at risk{{ ", in log returns" if r.logged else "" }}
