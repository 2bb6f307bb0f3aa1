# Kata untuk tinjauan pustaka, diagram alir, pembahasan, dan lampiran.
flow: {start: Mulai, end: Selesai}
strength: {1: sangat rendah, 2: rendah, 3: sedang, 4: kuat, 5: sangat kuat}
sector:
  Barang Baku: Barang Baku
  Barang Konsumen Non-Primer: Barang Konsumen Non-Primer
  Barang Konsumen Primer: Barang Konsumen Primer
  Energi: Energi
  Infrastruktur: Infrastruktur
  Kesehatan: Kesehatan
  Keuangan: Keuangan
  Perindustrian: Perindustrian
  Properti & Real Estat: Properti & Real Estat
  Teknologi: Teknologi
  Transportasi & Logistik: Transportasi & Logistik
split:
  semivariance: {risk: '*semivariance*', root: '*semideviation*'}
  exact_semivariance: {risk: '*semivariance* sebenarnya', root: '*semideviation* sebenarnya'}
  variance: {risk: varians, root: standar deviasi}
allocation:
  long: '{{ size }} pada {{ name }}'
  short: '{{ size }} sebagai posisi *short selling* pada {{ name }}'
  net: 'posisi bersih {{ size }} pada {{ name }}'
  cash: '{{ size }} pada kas'
  loan: '{{ size }} pada kas, yaitu pinjaman'
  rest: saham lainnya ({{ names }})
subject:
  unbounded: untuk {{ ticker }}, sebelum batas bobot diterapkan
  earned: dengan kuantil *return* sederhana
  joined: untuk gabungan {{ pair }} terhadap {{ ticker }}
  stock: untuk {{ ticker }}
  feature: untuk {{ feature }} saham {{ ticker }}
  day: untuk {{ ticker }} ({{ day | day }})
column:
  interval: Interval koefisien
  strength: Tingkat hubungan
  own-semideviation: '*Semideviation*'
  holdings: Komposisi
  equal-share: Kontribusi risiko pada bobot sama
  risk-share: Kontribusi risiko
  return-part: Bobot × rata-rata
  sector: Sektor
  amount: Dana
table:
  correlation-guide: Panduan interpretasi koefisien korelasi
  contributions: Bobot setiap saham serta kontribusinya terhadap {{ risk }} dan *expected return*
  sectors: Komposisi portofolio menurut sektor
  appendix-prices: Harga penutupan
  appendix-returns: '*Return* per {{ per }}'
note:
  correlation-guide: Untuk koefisien negatif, digunakan nilai mutlaknya.
  sectors: Klasifikasi sektor per Agustus 2026.
  appendix-prices: &part >-
    {% if cut %}Hanya {{ ends }} baris pertama dan terakhir yang ditampilkan.{% endif %}
    {% if partial %}Hanya saham penyusun portofolio, atau yang bobotnya terbesar, yang ditampilkan.{% endif %}
    {% if cut or partial %}Data selengkapnya dapat diekspor dari Semifolio sebagai berkas Excel.{% endif %}
  appendix-returns: *part
figure:
  flow: Diagram alir analisis
alt:
  flow: 'Diagram alir langkah berikut: {{ steps | join("; ") }}.'
