# Peringatan, sebagai teks biasa. Masuk ke JSON, dan laporan menaruhnya di bagian yang sesuai.

infeasible: >-
  Dari {{ r.screening.candidates | length | integer }} kandidat, {{ count | integer }} kandidat tidak dapat
  memenuhi
  {{ "kendala, atau tidak memiliki optimum," if (p.weighting.optimises and not p.weighting.downside) or p.weighting.follows_sharpe or not p.long_only
  else "batas bobot" if p.target_return is none else "target return" if p.max_weight == 1 else "batas bobot dan target return sekaligus" }}
  sehingga tidak digunakan.
long-only: >-
  Rumus tidak menghasilkan bobot yang memenuhi batas{% if r.portfolios | length > 1 %} pada {{ count | integer }} dari
  {{ r.portfolios | length | integer }} portofolio{% endif %} sehingga masalah berkendala
  diselesaikan dengan pemrograman kuadratik.
singular: >-
  Matriks bersifat singular{% if r.portfolios | length > 1 %} pada {{ count | integer }} dari
  {{ r.portfolios | length | integer }} portofolio{% endif %} sehingga rumus tidak dapat dipakai dan masalah
  berkendala diselesaikan dengan pemrograman kuadratik; bobot lain mungkin memberikan risiko yang sama.
too-few-held: >-
  Terdapat {{ count | integer }} kandidat dengan indeks Sharpe lebih tinggi daripada portofolio terpilih,
  tetapi kandidat itu memberi bobot pada kurang dari {{ p.min_size }} saham sehingga tidak dapat dipilih.
negative-sharpe: >-
  Indeks Sharpe bernilai negatif karena {{ "expected return logaritmik" if r.logged else "rata-rata return" }} portofolio lebih rendah daripada suku bunga bebas
  risiko.
  {% if r.logged and r.best.simple_return > r.problem.risk_free %}Rata-rata return sederhananya, yang
  mengukur hasil atas modal, justru lebih tinggi daripada suku bunga itu.{% endif %}
  Risiko yang lebih besar mendekatkan indeks negatif ke nol sehingga
  {% if ranked %}pemeringkatan menguntungkan portofolio yang lebih berisiko, dan portofolio terpilih belum tentu yang terbaik.
  {% else %}indeks ini kurang tepat untuk membandingkan portofolio.{% endif %}
