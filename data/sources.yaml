# The datasets. Each is fetched from https://raw.githubusercontent.com/<repository>/<commit>/<path>,
# or from a mirror under the last part of its path, and must have this SHA-256.
world:
  title: Confirmed COVID-19 cases of every country, daily and cumulative
  repository: CSSEGISandData/COVID-19
  commit: 4360e50239b4eb6b22f3a1759323748f36752177
  path: csse_covid_19_data/csse_covid_19_time_series/time_series_covid19_confirmed_global.csv
  sha256: e6234a59eec4359d2577358b5220e1a7e3da74c162913cdb7d882db1413f98c2
  credit: Center for Systems Science and Engineering (CSSE), Johns Hopkins University
  licence: CC BY 4.0
france:
  title: Positive SARS-CoV-2 tests in France, daily
  repository: elasalle/Covid_R_L_estim
  commit: 85d6299233392191bad7055df584914a7f552eee
  path: data/Real-world/SiDEP-France-by-day-2023-06-30-16h26.csv
  sha256: 8e82b83e684e3b314bd4375dddcfe4ef0be687ea010438c0dc92713b6e9cac16
  credit: Santé publique France, SI-DEP, in a copy kept by a research group
  licence: Licence Ouverte 2.0
germany:
  title: COVID-19 cases in Germany, daily
  repository: robert-koch-institut/COVID-19_7-Tage-Inzidenz_in_Deutschland
  commit: 7958b68bc1d85125bdf8adb4f2362fa792dc1553
  path: COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv
  sha256: 9aea707ea7bd6c8902523e8a436ebda0cd9d0c6c2d00e4040ae07e746a147ee9
  credit: Robert Koch-Institut
  licence: CC BY 4.0
moscow:
  title: Detected COVID-19 cases in Moscow, weekly
  repository: alexei-kouprianov/COVID-2019.ru.ISOWeeks
  commit: 0405257d96ff225206fcd447ea73706c95c71c8c
  path: data/xlsx/data.ISOweeks.xlsx
  sha256: b0d7b31bb3ca92dd424fb44b1323a3e55bc970a22ad7c14eaeae5c9f83ff4ac3
  credit: Official Russian counts, collected by Alexei Kouprianov
  licence: None stated; the collector asks to be cited
