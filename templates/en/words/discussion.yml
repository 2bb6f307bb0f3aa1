# The words of the literature, the flow chart, the discussion and the appendix.
flow: {start: Start, end: End}
strength: {1: very low, 2: low, 3: moderate, 4: strong, 5: very strong}
sector:
  Barang Baku: Basic Materials
  Barang Konsumen Non-Primer: Consumer Cyclicals
  Barang Konsumen Primer: Consumer Non-Cyclicals
  Energi: Energy
  Infrastruktur: Infrastructures
  Kesehatan: Healthcare
  Keuangan: Financials
  Perindustrian: Industrials
  Properti & Real Estat: Properties & Real Estate
  Teknologi: Technology
  Transportasi & Logistik: Transportation & Logistics
split:
  semivariance: {risk: semivariance, root: semideviation}
  exact_semivariance: {risk: true semivariance, root: true semideviation}
  variance: {risk: variance, root: standard deviation}
allocation:
  long: '{{ size }} in {{ name }}'
  short: '{{ size }} in a short sale of {{ name }}'
  net: 'a net {{ size }} in {{ name }}'
  cash: '{{ size }} in cash'
  loan: '{{ size }} in cash, which is a loan'
  rest: the others ({{ names }})
subject:
  unbounded: for {{ ticker }}, before the bounds are applied
  earned: with the quantile of the simple returns
  joined: for {{ pair }}, once joined, and {{ ticker }}
  stock: for {{ ticker }}
  feature: for the {{ feature }} of {{ ticker }}
  day: for {{ ticker }} ({{ day | day }})
column:
  interval: Size of the coefficient
  strength: Relationship
  own-semideviation: Semideviation
  holdings: Holdings
  equal-share: Share of risk at equal weights
  risk-share: Share of risk
  return-part: Weight × mean
  sector: Sector
  amount: Amount
table:
  correlation-guide: Guide to reading a correlation coefficient
  contributions: Each stock's weight, share of the {{ risk }} and part in the expected return
  sectors: The portfolio by sector
  appendix-prices: Closing prices
  appendix-returns: Returns per {{ per }}
note:
  correlation-guide: The guide applies to negative coefficients too, without their sign.
  sectors: Sectors are those of August 2026.
  appendix-prices: &part >-
    {% if cut %}The first and last {{ ends }} rows are shown.{% endif %}
    {% if partial %}Only the portfolio's stocks, or the largest of them, are shown.{% endif %}
    {% if cut or partial %}The rest is in the study's workbook, which Semifolio can export.{% endif %}
  appendix-returns: *part
figure:
  flow: Flow chart of the analysis
alt:
  flow: 'Flow chart of these steps: {{ steps | join("; ") }}.'
