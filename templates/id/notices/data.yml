# Warnings about the period, the members, the prices and the rate.
starts-late: >-
  Data {{ "return" if p.returns_file else "harga" }} dalam periode ini baru dimulai pada {{ origin.first_day | day }}, padahal periode yang diminta dimulai pada
  {{ origin.start | day }}.
stops-early: >-
  Data {{ "return" if p.returns_file else "harga" }} dalam periode ini berhenti pada {{ origin.last_day | day }}, padahal periode yang diminta berakhir pada
  {{ origin.end | day }}.
hole: >-
  {% if p.returns_file %}Berkas tidak memuat return{% elif origin.step == "daily" %}Kalender bursa tidak memuat satu hari pun{% else %}Berkas tidak memuat harga{% endif %} antara
  {% for first, last in holes %}{{ first | day }} dan {{ last | day }}{{ ", serta antara " if not loop.last else "" }}{% endfor %}{% if not p.returns_file %}
  sehingga {{ "rentang tersebut" if holes | length == 1 else "setiap rentang tersebut" }} hanya diwakili satu return{% endif %}.
left-out: >-
  Kolom berikut bukan {{ "return" if p.returns_file else "harga" }} saham sehingga tidak digunakan: {{ origin.left_out | listed }}.
mended: >-
  Tanggal dalam {{ origin.mended | listed }} telah diubah oleh program lembar kerja, misalnya tanggal dan
  bulannya tertukar; tanggal itu dipulihkan dengan satu-satunya cara yang membuat barisnya berurutan.
too-small: >-
  Harga {{ origin.too_small[:10] | listed }} tampak seribu kali terlalu kecil untuk rupiah, seperti ketika
  4.790 terbaca sebagai 4,79. Return tidak terpengaruh, tetapi jumlah lot akan keliru.
  Gunakan berkas unduhan asli, atau isi `currency`.
undated: >-
  Return tidak bertanggal dan dianggap harian; jika bukan, isi `frequency`.
yearly-downside: >-
  `downside` adalah return per {{ per }}, sedangkan {{ p.downside | percent(none) }} tampak seperti suku bunga
  tahunan; jika demikian, nilainya {{ converted | percent(4) }} per {{ per }}.
skipped-days: >-
  {% set days = origin.skipped_days %}
  Harga saham pada
  {% if days | length > 5 %}{{ days | length | integer }} tanggal, yang pertama {{ days[0] | day }},{% else %}{{ days | map("day") | listed }}{% endif %}
  tidak digunakan karena nilai {{ origin.benchmark | name }} tidak tersedia, seperti pada hari libur bursa.
repeated-days: >-
  {% set days = origin.repeated_days %}
  Jauh lebih banyak saham daripada biasanya tidak menunjukkan perubahan harga pada
  {% if days | length > 10 %}{{ days | length | integer }} tanggal, yang pertama {{ days[0] | day }}{% else %}{{ days | map("day") | listed }}{% endif %}.
  Sumber data mungkin mengulang harga lama sehingga perubahan berikutnya
  dapat mencakup lebih dari satu {{ step }}; harga tersebut tetap digunakan, dan harga di sekitar tanggal itu perlu dicocokkan dengan sumber lain.
few-returns: >-
  Penelitian ini hanya bertumpu pada {{ r.observations }} return sehingga ketelitian semua estimasinya rendah.
other-market: >-
  Benchmark yang digunakan adalah {{ origin.benchmark }}, tetapi mata uangnya rupiah dan suku bunga
  bebas risikonya berasal dari Bank Indonesia; keduanya hanya sesuai untuk saham Indonesia.

survivorship: >-
  Saham dipilih dengan daftar konstituen yang diketahui berlaku pada
  {{ m.lists[-1].first_seen | day }}, setelah awal periode. Saham yang saat itu sudah keluar dari indeks
  tidak tercakup sehingga hasilnya rentan terhadap survivorship bias.
stale-list: >-
  Daftar konstituen terakhir diketahui berlaku pada
  {{ (m.lists[0].last_seen or m.lists[0].first_seen) | day }} dan mungkin sudah usang karena indeks dapat saja telah
  dievaluasi sebelum {{ m.asked[0] | day }}.
  Untuk memakai daftar yang tepat, ambil pengumuman bursa tentang evaluasi tersebut dari idx.co.id, lalu
  sebutkan lembarnya, atau berkas berisi kode saham yang disalin darinya, pada `membership`.
later-list: >-
  Daftar konstituen untuk {{ m.asked[0] | day }} tidak diketahui sehingga diganti dengan daftar per {{ m.list_day | day }}.
  Untuk memakai daftar yang tepat, ambil pengumuman bursa tentang evaluasi tersebut dari idx.co.id, lalu
  sebutkan lembarnya, atau berkas berisi kode saham yang disalin darinya, pada `membership`.
list-gaps: >-
  Daftar konstituen tidak diketahui untuk
  {% for first, last in m.gaps %}{{ first | day }} sampai {{ last | day }}{{ " serta " if not loop.last else "" }}{% endfor %}
  sehingga sebagian saham mungkin sempat berada di luar indeks.
  Untuk memakai daftar yang tepat, ambil pengumuman bursa tentang evaluasi tersebut dari idx.co.id, lalu
  sebutkan lembarnya, atau berkas berisi kode saham yang disalin darinya, pada `membership`.
not-in-lq45: >-
  Konstituen IDX30 dipilih dari LQ45, sedangkan {{ m.outside | listed }}
  {% if m.rule == "span" %}tidak selalu termasuk LQ45 dalam rentang itu sehingga pasti tidak selalu menjadi konstituen IDX30.
  {% else %}tidak termasuk LQ45 pada {{ m.asked[0] | day }} sehingga pasti bukan konstituen IDX30 saat itu.{% endif %}

absent: >-
  Konstituen indeks berikut dikeluarkan karena harganya tidak tersedia pada sumber data:
  {{ found | map(attribute="ticker") | listed }}.
no-prices: >-
  Saham berikut dikeluarkan karena sumber data tidak memuat harganya selama periode penelitian:
  {{ found | map(attribute="ticker") | listed }}.
late: >-
  Saham berikut dikeluarkan karena belum memiliki harga sampai {{ trading_step }} pertama:
  {% for each in found %}{{ each.ticker }}{% if each.ticker in companies and companies[each.ticker].listed > origin.first_day %} (tercatat pada {{ companies[each.ticker].listed | day }}){% endif %}{{ "." if loop.last else ", " }}{% endfor %}
missing: >-
  Saham berikut dikeluarkan karena harganya kosong pada lebih dari {{ p.max_missing | percent(none) }} hari
  bursa: {{ found | map(attribute="ticker") | listed }}.
constant: >-
  Saham {{ found | map(attribute="ticker") | listed }} dikeluarkan karena return-nya tidak pernah berubah.
stale: >-
  Saham berikut dikeluarkan karena harganya tidak berubah
  pada lebih dari {{ p.max_stale | percent(none) }} {{ trading_step }}:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }} antara {{ each.date | day }} dan {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
stale-floor: >-
  Saham berikut dikeluarkan karena harganya tertahan di batas bawah bursa, Rp50, pada lebih dari
  {{ p.max_stale | percent(none) }} {{ trading_step }} sehingga risikonya tidak tampak:
  {% for each in told %}{{ each.ticker | name }} (tidak berubah selama {{ each.days | integer }} {{ step }} antara {{ each.date | day }} dan {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
frozen: >-
  Saham berikut dikeluarkan karena harganya tidak berubah di akhir periode, yaitu saat saham harus dibeli:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }} sejak {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
frozen-floor: >-
  Saham berikut dikeluarkan karena harganya tertahan di batas bawah bursa, Rp50, di akhir periode sehingga
  risikonya tidak tampak:
  {% for each in told %}{{ each.ticker | name }} (tidak berubah selama {{ each.days | integer }} {{ step }} sejak {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
filled: >-
  Harga yang kosong diisi dengan harga terakhir yang diketahui (banyaknya {{ step }} dalam kurung):
  {% for each in found %}{{ each.ticker }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
non-positive: >-
  Harga nol atau negatif diperlakukan sebagai data kosong (banyaknya {{ step }} dalam kurung):
  {% for each in found %}{{ each.ticker | name }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
duplicate: >-
  Tanggal ganda dengan harga yang sama dihitung satu kali (banyaknya {{ step }} dalam kurung):
  {% for each in found %}{{ each.ticker | name }} ({{ each.days }}){{ "." if loop.last else ", " }}{% endfor %}
jump: >-
  Penurunan lebih dari {{ quality.JUMP_DOWN | percent(none) }} atau kenaikan lebih dari
  {{ quality.JUMP_UP | percent(none) }} dalam se{{ step }} mungkin berasal dari stock split yang belum
  disesuaikan; lonjakan berikut dibiarkan apa adanya:
  {% for each in found %}{{ each.ticker | name }} ({{ each.spans | map("first") | map("day") | join(", ") }}){{ "." if loop.last else ", " }}{% endfor %}
flat-run: >-
  Harga yang tidak berubah selama {{ quality.FLAT_RUN_DAYS }} {{ trading_step }} berturut-turut atau lebih
  mungkin menandakan suspensi, dan dapat membuat saham tampak lebih aman daripada sebenarnya:
  {{ found | map(attribute="ticker") | map("name") | listed }}.
flat-run-floor: >-
  Harga yang tertahan di batas bawah bursa, Rp50, tetap digunakan meskipun dapat membuat saham tampak
  lebih aman daripada sebenarnya:
  {% for each in told %}{{ each.ticker | name }} (tidak berubah selama {{ each.days | integer }} {{ step }} antara {{ each.date | day }} dan {{ each.spans[-1][1] | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
stale-end: >-
  Harga yang tidak berubah pada {{ step }}-{{ step }} terakhir periode tetap digunakan meskipun saham belum tentu
  dapat dibeli pada harga itu:
  {% for each in told %}{{ each.ticker | name }} ({{ each.days | integer }} {{ step }} sejak {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
stale-end-floor: >-
  Harga yang tertahan di batas bawah bursa, Rp50, pada {{ step }}-{{ step }} terakhir periode tetap digunakan:
  {% for each in told %}{{ each.ticker | name }} (tidak berubah selama {{ each.days | integer }} {{ step }} sejak {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
move: >-
  Pergerakan yang jauh melampaui kebiasaan suatu saham dibiarkan apa adanya, dan memengaruhi rata-rata
  serta {{ "semivariance-nya" if p.reports_semivariance else "risikonya" }}:
  {% for each in told %}{{ each.ticker | name }} ({{ each.jump.change | percent(1) }}, {{ each.date | day }}){{ ", " if not loop.last else "" }}{% endfor %}{% if more %} dan {{ more | integer }} lainnya{% endif %}.
  {% if not origin.adjusted and not p.returns_file and found | selectattr("jump.change", "lt", 0) | list %}Jika penurunan berasal dari
  dividen, gunakan {% if p.prices != "yahoo" %}berkas harga yang telah disesuaikan dan {% endif %}`dividends: true`; atau pilih periode lain.{% else %}Periode lain akan menghindarinya.{% endif %}
asymmetric: >-
  Matriks yang diterbitkan tidak simetris sehingga setiap elemen dirata-ratakan dengan pasangannya.

rate-before: >-
  Suku bunga pertama yang diketahui bertanggal {{ rate.first_known | day }} dan digunakan pula untuk
  hari-hari sebelumnya.
rate-after: >-
  Suku bunga terakhir yang diketahui bertanggal {{ rate.last_known | day }} dan digunakan pula untuk
  hari-hari sesudahnya.
rate-former: >-
  Sebelum 21 April 2016, suku bunga kebijakan adalah BI Rate lama, yaitu instrumen berbeda yang di sini
  hanya diketahui per bulan.
rate-second-hand: >-
  Sebagian suku bunga kebijakan pada periode ini diambil dari sumber sekunder, bukan dari Bank Indonesia.
