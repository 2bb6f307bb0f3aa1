"""Rates, fundamentals and membership."""

from datetime import date

import pytest

from semifolio.errors import DataError
from semifolio.reading import MemberRow, read_fundamentals, read_membership, read_rates


@pytest.mark.parametrize(
    "text",
    [
        "No;Tanggal;BI-Rate;Pranala / 1;1 Februari 2024;6.25 %;Lihat / 2;1 Januari 2024;6 %;Lihat",
        "Periode;BI Rate / Januari 2024;6,00 / Februari 2024;6,25",
        "Tahun;Bulan;Suku Bunga / 2024;Januari;6 / 2024;Februari;6,25",
        "date,rate / 2024-01-01,0.06 / 2024-01-15, / 2024-02-01,0.0625",
        "date,rate / 2024-01-01,6.000 / 2024-02-01,6.250",
        "Date;BI Rate;Rf harian;Inflasi / 2024-01-01;6%;0,00016;2,5% / 2024-02-01;6,25%;0,00017;3%",
    ],
)
def test_rates_are_yearly_fractions(write, text):
    rates = read_rates(write(text))
    assert list(rates.index.date) == [date(2024, 1, 1), date(2024, 2, 1)]
    assert rates.tolist() == [0.06, 0.0625]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date,rate / 2024-01-01,0.25", r"could be 0\.25% or 25% a year"),
        ("date,rate / 2024-01-01,6 / 2024-02-01,0.0625", "a fraction among percentages"),
        ("date,BI Rate (%) / 2024-01-01,0.0625", "too low"),
        ("date,Rf bulanan / 2024-01-01,0.5%", "does not look like a yearly rate"),
        ("date,rate / 2024-01-01,625", "does not look like a yearly rate"),
        ("date,Data Inflasi / 2024-01-01,2.57%", "no interest rates"),
        ("date,a,b / 2024-01-01,6,5", "several columns"),
        ("date,rate / 2024-01-01,6 / 2024-01-01,5", "one rate for each date"),
        (b"date,rate\n2024-01-01,6.00 %\n2024-02-01,6.2", "cut short"),
    ],
)
def test_a_doubtful_rate_is_refused(write, text, message):
    with pytest.raises(DataError, match=message):
        read_rates(write(text))


@pytest.mark.parametrize(
    "text",
    [
        "No;Kode;Nama;ROA;ROE / 1;BBCA;Bank BCA;3,5;21 / 2;GOTO;GoTo;(12,5);-30 / ;Rata-rata;;1;2",
        "Rasio 2023 / ticker,ROA,ROE / bbca.jk,3.5%,21% / GOTO,-12.5%,-30% / Max,3.5%,21%",
        "Emiten;ROA;ROE / Bank Central Asia (BBCA);3,5;21 / GoTo (GOTO);−12,5;−30",
        "``` / ticker,ROA,ROE / BBCA,3.5,21 / GOTO,-12.5,-30 / ```",
    ],
)
def test_fundamentals(write, text):
    assert read_fundamentals(write(text)).to_dict("index") == {
        "BBCA": {"ROA": 3.5, "ROE": 21},
        "GOTO": {"ROA": -12.5, "ROE": -30},
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Kode;ROA / BBCA;3,5% / TLKM;0,11", "may be a fraction"),
        ("Kode;Tahun;ROA / BBCA;2022;3 / BBCA;2023;3,5", "one row for each stock"),
        ("Rasio;BBCA;TLKM / ROA;3,5;11 / ROE;21;20", "Transpose"),
        ("Kode;ROA / BBCA;3.512 / TLKM;11.250", "`decimal"),
        ("Kode;ROA;ROA / BBCA;3;4", "two columns 'ROA'"),
    ],
)
def test_doubtful_fundamentals_are_refused(write, text, message):
    with pytest.raises(DataError, match=message):
        read_fundamentals(write(text))


@pytest.mark.parametrize(
    "text",
    [
        "ADRO / bbca.jk",
        "ADRO, BBCA.",
        "1. ADRO / 2. BBCA",
        "LQ45 / ADRO / BBCA",
        "DAFTAR SAHAM LQ45 / ADRO / BBCA",
        "Kode Saham / ADRO / BBCA",
        "No;Kode;Nama Saham;Keterangan / 1;ADRO;Adaro;Tetap / 2;BBCA;Bank Central Asia;Baru",
        "Kode;Nama / ADRO;Adaro / BBCA;BCA / Saham yang keluar / Kode;Nama / WIKA;Wijaya",
        "1;ADRO;ADARO ENERGY / 2;BBCA;BANK CENTRAL ASIA",
        "Kode;Tanggal Pencatatan / ADRO;16 Jul 2008 / BBCA;31 Mei 2000",
        "Emiten;Bobot / Adaro Energy (ADRO);40 / BBCA;60 / Total;100",
    ],
)
def test_one_undated_list(write, text):
    assert read_membership(write(text)) == [MemberRow(None, None, None, "", ("ADRO", "BBCA"))]


def test_dated_lists_share_the_order_of_day_and_month(write):
    text = "Indeks;Mulai;Sampai;Kode / JII;01/02/2022;29/07/2022;ADRO / JII;01/08/2022;;ADRO BRIS"
    assert read_membership(write(text)) == [
        MemberRow("JII", date(2022, 2, 1), date(2022, 7, 29), "", ("ADRO",)),
        MemberRow("JII", date(2022, 8, 1), None, "", ("ADRO", "BRIS")),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Kode;Keterangan / ADRO;Tetap / WIKA;Keluar", "delete the stocks that left"),
        ("Kode;Nama / ADRO;Adaro / Periode kedua / Kode;Nama / WIKA;Wijaya", "several lists"),
        ("2022;2023 / ADRO;ADRO / BBCA;ARTO", "several lists"),
        ("I;II / ADRO;ADRO / BBCA;ARTO", "several lists"),
        ("Kode;Feb 2022;Agu 2022 / ADRO;v;v / ARTO;;v", "several lists"),
        ("Tahun;Kode / 2022;ADRO / 2023;ARTO", "several lists"),
        ("No;Emiten / 1;Bank Central Asia", "is not a ticker"),
        ("No;Emiten / 1;BANK JAGO TBK", "is not a ticker"),
        ("date,ticker", "names no stock"),
        ("LQ45: ADRO, BBCA / TLKM", "more than tickers"),
        ("Kode;Tanggal Evaluasi / ADRO;16 Jul 2008", "could mean several things"),
    ],
)
def test_what_is_not_a_list_of_members_is_refused(write, text, message):
    with pytest.raises(DataError, match=message):
        read_membership(write(text))
