/* NamedProfilesTest writes this from NamedProfiles.java: a name, k's defaults and the taps. */
{"rural-los", "",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 83 ns, power: -14 dB, doppler: 492 Hz},"
 "{delay: 183 ns, power: -17 dB, doppler: -295 Hz}"},
{"urban-los", "",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 117 ns, power: -8 dB, doppler: 236 Hz},"
 "{delay: 183 ns, power: -10 dB, doppler: -157 Hz},"
 "{delay: 333 ns, power: -15 dB, doppler: 492 Hz}"},
{"crossing-nlos", "*=0",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 267 ns, power: -3 dB, doppler: 295 Hz},"
 "{delay: 400 ns, power: -5 dB, doppler: -98 Hz},"
 "{delay: 533 ns, power: -10 dB, doppler: 591 Hz}"},
{"highway-los", "",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -10 dB, doppler: 689 Hz},"
 "{delay: 167 ns, power: -15 dB, doppler: -492 Hz},"
 "{delay: 500 ns, power: -20 dB, doppler: 886 Hz}"},
{"highway-nlos", "*=0",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 200 ns, power: -2 dB, doppler: 689 Hz},"
 "{delay: 433 ns, power: -5 dB, doppler: -492 Hz},"
 "{delay: 700 ns, power: -7 dB, doppler: 886 Hz}"},
{"measured-urban", "cascaded-c=3.76; cascaded-d=3.76; double-ring=3.32; fixed-to-mobile=3.32",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -10.4139268515823 dB, channel: {model: multiple-scattering, double: 0.75, single: 0.25}},"
 "{delay: 200 ns, power: -14.6736141743051 dB, channel: {model: multiple-scattering, double: 0.73, single: 0.27}},"
 "{delay: 300 ns, power: -19.4448267215017 dB, channel: {model: multiple-scattering, double: 0.60, single: 0.40}}"},
{"measured-urban-in-car", "cascaded-c=1.78; cascaded-d=1.78; double-ring=1.56; fixed-to-mobile=1.56",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -7.99340549453582 dB, channel: {model: multiple-scattering, double: 0.57, single: 0.43}},"
 "{delay: 200 ns, power: -11.7095161940327 dB, channel: {model: multiple-scattering, double: 0.67, single: 0.33}},"
 "{delay: 300 ns, power: -13.4704287845895 dB, channel: {model: multiple-scattering, double: 0.61, single: 0.39}},"
 "{delay: 400 ns, power: -15.9976819454838 dB, channel: {model: multiple-scattering, double: 0.71, single: 0.29}},"
 "{delay: 500 ns, power: -17.9934054945358 dB, channel: {model: multiple-scattering, double: 0.77, single: 0.23}},"
 "{delay: 600 ns, power: -21.0037054511756 dB, channel: {model: multiple-scattering, double: 0.65, single: 0.35}}"},
{"measured-small-city", "cascaded-c=6.6; cascaded-d=6.6; double-ring=5.57; fixed-to-mobile=5.57",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -10.5115252244738 dB, channel: {model: multiple-scattering, double: 0.31, single: 0.69}},"
 "{delay: 200 ns, power: -16.5321251377534 dB, channel: {model: multiple-scattering, double: 0, single: 1}}"},
{"measured-highway-dense", "cascaded-c=8.16; cascaded-d=8.16; double-ring=6.78; fixed-to-mobile=6.78",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -13.7566361396089 dB, channel: {model: multiple-scattering, double: 0.72, single: 0.28}},"
 "{delay: 200 ns, power: -19.7772360528885 dB, channel: {model: multiple-scattering, double: 0.35, single: 0.65}}"},
{"measured-highway-light", "cascaded-c=12.6; cascaded-d=12.6; double-ring=10.2; fixed-to-mobile=10.2",
 "{delay: 0 ns, power: 0 dB, doppler: 0 Hz},"
 "{delay: 100 ns, power: -13.8021124171161 dB, channel: {model: multiple-scattering, double: 0.73, single: 0.27}}"},
