# The datasets. Each is fetched from https://raw.githubusercontent.com/<repository>/<commit>/<path>,
# or from a mirror under the last part of its path, and must have this SHA-256. A file with regions lists
# under `series` those that the papers use. Any other gives one series, under its own name.
world:
  title: Confirmed COVID-19 cases of every country, daily and cumulative
  repository: CSSEGISandData/COVID-19
  commit: 4360e50239b4eb6b22f3a1759323748f36752177
  path: csse_covid_19_data/csse_covid_19_time_series/time_series_covid19_confirmed_global.csv
  sha256: e6234a59eec4359d2577358b5220e1a7e3da74c162913cdb7d882db1413f98c2
  credit: Center for Systems Science and Engineering (CSSE), Johns Hopkins University
  licence: CC BY 4.0
  series: {south_africa: South Africa, world_france: France, world_germany: Germany}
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
  licence: CC BY-SA; the collector asks to be cited
  series: {moscow: Moscow}
wastewater:
  title: SARS-CoV-2 in Germany's wastewater, weekly
  repository: robert-koch-institut/Abwassersurveillance_AMELAG
  commit: 315fc192fc7114d7eab8411c5392b2f47f7801d7
  path: amelag_aggregierte_kurve.tsv
  sha256: 5207f6119ed4f47c0f1bcf868ab10b67e6859874c4320c3a1783ab4499b3c99d
  credit: Robert Koch-Institut, AMELAG
  licence: CC BY 4.0
reinfections:
  title: First and second SARS-CoV-2 infections in South Africa, daily
  repository: jrcpulliam/reinfections
  commit: 1f8b8e82d1b450e8040eaff8d91da31a1437d8cc
  path: data/ts_data.csv
  sha256: 989582a4516df6d07c79dcb29db7b0d471bf0c83c66f2680b814e320f476fed7
  credit: Pulliam and others, Science (2022)
  licence: CC BY-NC 4.0
infected:
  title: Estimates of the share ever infected in US states, weekly
  repository: UF-IDD/US_seroprevalence
  commit: 0886bf173f847d00cfd95d51a05db9aeabbdc35b
  path: output/proportions_infected_estimates.csv
  sha256: c7e27e55589aa3c26383090acf6805dce6c75ab90288b8154594fd6a1efa3ecf
  credit: García-Carreras and others (2023), from the CDC's surveys
  licence: None stated
states:
  title: Cases and surveys of antibodies in US states, weekly
  repository: UF-IDD/US_seroprevalence
  commit: 0886bf173f847d00cfd95d51a05db9aeabbdc35b
  path: data/supporting_data.csv
  sha256: 6c925e263835eb5e5b084cd1951e80c6abc87fb92061728f620c477d8bec0929
  credit: García-Carreras and others (2023), from the CDC's surveys
  licence: None stated
variants:
  title: SARS-CoV-2 variants in European countries, weekly
  repository: EU-ECDC/Respiratory_viruses_weekly_data
  commit: ce60e355cd462dbc12703855dc9f56364c743395
  path: data/variants.csv
  sha256: 14960913cd7bff47c1245fabb6611006054f4938de2c1d408f1543357e4e5722
  credit: European Centre for Disease Prevention and Control (ECDC), from GISAID and TESSy
  licence: EUPL 1.2
neighbourhoods:
  title: COVID-19 case rates in the areas of New York City, weekly
  repository: nychealth/coronavirus-data
  commit: 573389380ad527357ac5e25c223c6a38c978da7d
  path: trends/caserate-by-modzcta.csv
  sha256: b7ab69d6c40ed07a78c7e62f3145b7ee72ee238de882cbbf7a0f23c7be578939
  credit: New York City Department of Health and Mental Hygiene
  licence: None stated
# The rest are fetched for the target `mechanisms` alone.
measles:
  title: Measles in 20 towns of England and Wales, weekly
  repository: kingaa/short-course
  commit: 15e97b08112f908a889425e264221d11b83cb62a
  path: measles/data/20measles.csv
  sha256: a6b1b045a852610942882790cda38dba88fa10b9f75346bd2f597a8388f31aba
  credit: He, Ionides and King (2010), from Aaron King's course
  licence: CC BY-NC 4.0
dengue:
  title: Dengue in San Juan, weekly
  repository: cdcepi/dengue-forecasting-project-2015
  commit: 6ab36c9d516608cecee3d40ce0290667f9e955b3
  path: Dengue_data/san_juan_testing_data.csv
  sha256: df20edb176a65ace3e6a75844a4d0a87e300d605e277e307d9afecf45a5f2a09
  credit: The Dengue Forecasting Project of 2015
  licence: CC BY 4.0
hub:
  title: Published scores of the European COVID-19 Forecast Hub
  repository: epiforecasts/euro-hub-ensemble
  commit: 908d28f6be52dca0357421224b93987a93292de4
  path: data/scores-model.csv
  sha256: 0822c092d545cadef9f42f358b3bda48419cc23b021dd50633fb35f33b7db9f3
  credit: Sherratt and others, eLife (2023)
  licence: None stated for the data
