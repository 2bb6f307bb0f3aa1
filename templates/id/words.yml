# Judul kolom, keterangan, dan frasa. Berupa Markdown, kecuali bagian teks biasa yang dipakai gambar.

# Teks biasa
period: {daily: hari, weekly: minggu, monthly: bulan, yearly: tahun}
trading-day: hari bursa
frequency: {daily: harian, weekly: mingguan, monthly: bulanan, yearly: tahunan}
portfolio: Portofolio
portfolio-n: Portofolio {{ number }}
cash: Kas
enlarged: Kotak di kiri, diperbesar
quantile: 'Kuantil {{ (1 - p.confidence) | percent(none) }}: {{ value | percent }}'
number: {1: satu, 2: dua, 3: tiga, 4: empat, 5: lima, 6: enam, 7: tujuh, 8: delapan, 9: sembilan}
counted: '{{ number }} {{ noun }}'
other-stocks: '{{ number }} saham lainnya'
others: '{{ number }} lainnya'
# Dicetak miring ketika suatu peringatan masuk ke dalam artikel.
foreign: return, benchmark, survivorship bias, stock split, short selling, walk-forward, semivariance, semideviation, shortfall, turnover, look-ahead bias, value at risk, skewness
axis:
  price: '{{ "Nilai (awal = 100)" if p.returns_file else "Harga (" ~ per ~ " pertama = 100)" }}'
  weight: Bobot
  sharpe: Indeks Sharpe
  return: Return per {{ per }}
  mean: Rata-rata return per {{ per }}
  count: Banyaknya {{ per }}
alt:
  prices: Diagram garis {{ "return kumulatif" if p.returns_file else "harga" }} {{ names | listed }}, masing-masing dimulai dari 100.
  correlations: Peta panas korelasi peringkat di antara {{ r.correlations.tickers | length }} saham.
  weights: Diagram batang bobot portofolio. Bobot terbesar dimiliki {{ names[0] }}.
  sharpe: Diagram batang indeks Sharpe. Portofolio terpilih bernilai {{ best.sharpe | number(4) }}.
  var: Histogram return portofolio, dengan garis pada {{ quantile | percent }}.

# Markdown
mean-name: '{% if r.logged %}*expected return* logaritmik{% else %}rata-rata *return*{% endif %}'
constraints: >-
  {{ ["dengan mengizinkan *short selling*" if p.short_sales else "tanpa *short selling*",
  p.min_weight and "dengan bobot paling kecil " ~ p.min_weight | percent(none),
  p.max_weight < 1 and "dengan bobot paling besar " ~ p.max_weight | percent(none),
  p.cash and "dengan " ~ ("kas atau pinjaman" if p.borrowing else "kas") ~ " pada suku bunga bebas risiko",
  p.target_return is not none and "dengan target *expected return* " ~ p.target_return | percent(none) ~ " per " ~ per,
  ] | select | list | listed | raw }}
portfolios: portofolio
subject-to: dengan
and: dan
total: Jumlah
see: ({{ label }})
see-equation: pada {{ label }}
power: dalam satuan $10^{ {{- exponent | raw -}} }$
denominator: {stdev: standar deviasi, semideviation: '*semideviation*'}
level:
  index: '{% if r.origin %}*return* {{ r.origin.benchmark | name }} pada {{ per }} yang sama{% endif %}'
  zero: nol
  risk-free: suku bunga bebas risiko
  mean: rata-ratanya sendiri
  constant: '{{ p.downside | percent(none) }} per {{ per }}'

column:
  stock: Saham
  company: Emiten
  portfolio: Portofolio
  measure: Ukuran
  figure: Nilai
  mean: Rata-rata *return*
  stdev: Standar deviasi
  skewness: '*Skewness*'
  kurtosis: Kurtosis
  minimum: Minimum
  median: Median
  maximum: Maksimum
  observations: Banyaknya *return*
  risk_free: Suku bunga bebas risiko
  yearly: per tahun
  per_period: per {{ per }}
  benchmark: '*Benchmark*'
  finding: Temuan
  days: '{{ step | capitalize }}'
  dates: '{{ "Periode" if undated else "Tanggal" }}'
  date: '{{ "Periode" if undated else "Tanggal" }}'
  decision: Keputusan
  correlations: Korelasi
  check: Uji
  verdict: Kesimpulan
  matrix: Matriks
  inverse: Invers
  row-sum: Jumlah baris invers
  tilt: Invers kali rata-rata
  weights: Bobot
  formula_weights: Bobot menurut rumus
  percent: Persentase
  expected_return: '*Expected return*{{ " logaritmik" if r.logged else "" }}'
  simple_return: Rata-rata *return* sederhana
  simple_var: VaR dari *return* sederhana
  semivariance: '*Semivariance*'
  semideviation: '*Semideviation*'
  exact_semivariance: '*Semivariance* sebenarnya'
  var: VaR{% if r.logged %} dari *return* logaritmik{% endif %}
  sharpe: Indeks Sharpe
  stock_sharpes: Indeks Sharpe
  sortino: Rasio Sortino
  beta: Beta
  treynor: Indeks Treynor
  jensen: Alfa Jensen
  strategy: Strategi
  statistic: Statistik
  p_value: Nilai-$p$
  rank: Peringkat
  holdings: Komposisi
  kupiec: Uji Kupiec
  independence: 'Christoffersen: independensi'
  conditional_coverage: 'Christoffersen: uji gabungan'
  parameter: Parameter
  role: Masukan
  file: Berkas
  sha256: SHA-256
numbered:
  portfolios: portofolio {{ number }}

decision:
  kept: Terpilih
  dropped: Tidak terpilih
verdict:
  rejected: Ditolak
  not-rejected: Tidak ditolak
role:
  plugins: Metode
  prices: Harga
  returns_file: '*Return*'
  benchmark: '*Benchmark*'
  membership: Konstituen indeks
  fundamentals: Rasio
  risk_free: Suku bunga
  moments: Rata-rata dan matriks

table:
  statistics: Statistik deskriptif *return* per {{ per }}
  quality: '{{ "Rincian temuan pada data" if rest else "Saham yang dikeluarkan, harga yang diisi, dan temuan lain" }}'
  inputs: Berkas masukan
  settings: Pengaturan penelitian
  screening: Seleksi saham
  correlations: Koefisien korelasi Spearman antarsaham
  matrix: >-
    Matriks {{ ("kovarians" if p.weighting.covariance else "*semivariance-cosemivariance*") | raw }}
    {% if r.portfolios | length > 1 %}portofolio {{ number }}{% endif %}
    {% if power %}({{ power }}){% endif %}
  inverse: Invers matriks {% if power %}({{ power }}){% endif %}
  weight-working: Perhitungan bobot dengan rumus
  weights: Bobot saham{{ " pada portofolio teratas" if shortlist else " pada setiap portofolio" if r.portfolios | length > 1 else "" }}
  returns: '*Return* portofolio{{ " teratas" if shortlist else "" }} per {{ per }}'
  risk: Risiko portofolio{{ " teratas" if shortlist else "" }}
  performance: Kinerja portofolio{{ " teratas" if shortlist else "" }}
note:
  cut: Hanya {{ shown | integer }} baris pertama dari {{ rows | integer }} baris yang ditampilkan.
  statistics: >-
    {% if r.benchmark and r.origin.benchmark != "^JKSE" %}Baris terakhir adalah indeks pasar.{% endif %}
  settings: "{{ 'Bilangan ditulis dengan titik desimal, dan persentase sebagai pecahan.' if fractions else '' }}"
  inputs: Hanya {{ digits }} karakter pertama setiap *checksum* yang ditampilkan.
  screening: '{{ "Nama emiten per Agustus 2026." if named else "" }}'
  correlations: ''
  weights: >-
    {% if named %}Nama emiten per Agustus 2026.{% endif %}
    {% if omitted %}Sebanyak {{ omitted }} saham berbobot nol tidak ditampilkan.{% endif %}
  returns: >-
    {% if r.logged %}Selain rata-rata *return* sederhana, semua angka dihitung dari jumlah tertimbang *return* logaritmik saham.{% endif %}
    {% if barred and not shortlist %}† Berisi kurang dari {{ p.min_size }} saham sehingga tidak dapat dipilih.{% endif %}
    {% if r.portfolios | length > 1 %}Portofolio terpilih dicetak tebal.{% endif %}
  risk: >-
    {% if barred and not shortlist %}† Berisi kurang dari {{ p.min_size }} saham sehingga tidak dapat dipilih.{% endif %}
  performance: >-
    {% if barred and not shortlist %}† Berisi kurang dari {{ p.min_size }} saham sehingga tidak dapat dipilih.{% endif %}
    {% if p.sharpe_denominator != "stdev" %}Penyebut indeks Sharpe adalah *semideviation*.{% endif %}
figure:
  prices: >-
    {% if p.returns_file %}*Return* kumulatif{% else %}Harga{% endif %} saham {{ "berbobot terbesar" if cut else "penyusun portofolio" }}
    {% if r.benchmark %}dan {{ r.origin.benchmark | name }}{% endif %}
  correlations: >-
    Korelasi Spearman{% if marked %}; titik menandai nilai di bawah {{ limit | short }}{% endif %}
  weights: >-
    {% if shown < best.holdings | length %}Bobot {{ shown }} saham dengan porsi terbesar pada{% else %}Bobot saham pada{% endif %}
    portofolio {% if r.portfolios | length > 1 %}{{ best.number }}{% endif %}
  sharpe: >-
    Indeks Sharpe portofolio {{ "teratas" if shortlist else "" }}
    {% if r.portfolios | length == 1 %}dan saham {{ "berbobot terbesar" if cut else "penyusunnya" }}{% endif %}
  var: Sebaran *return* portofolio dan kuantil yang mendasari *value at risk*{% if r.logged %}, dalam *return* logaritmik{% endif %}
