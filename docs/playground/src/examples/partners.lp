\ Two partners divide 40 shops. Each wants half
\ of the sales of every product, or nearly.
Minimize
 missed: tea_over + tea_under
  + rice_over + rice_under
  + oil_over + oil_under
  + salt_over + salt_under
  + soap_over + soap_under
Subject To
 tea: 42 s1 + 20 s2 + 51 s3 + 84 s4 + 7 s5
  + 10 s6 + 69 s7 + 13 s8 + 47 s9 + 75 s10
  + 8 s11 + 65 s12 + 28 s13 + 5 s14 + 12 s15
  + 56 s16 + 54 s17 + 9 s18 + 31 s19 + 12 s20
  + 71 s21 + 55 s22 + 8 s23 + 73 s24 + 16 s25
  + 29 s26 + 81 s27 + 81 s28 + 75 s29 + 8 s30
  + 74 s31 + 75 s32 + 51 s33 + 7 s34 + 29 s35
  + 6 s36 + 72 s37 + 18 s38 + 38 s39 + 54 s40
  - tea_over + tea_under = 809
 rice: 19 s1 + 70 s2 + 16 s3 + 74 s4 + 40 s5
  + 72 s6 + 88 s7 + 24 s8 + 14 s9 + 75 s10
  + 74 s11 + 82 s12 + 25 s13 + 48 s14 + 13 s15
  + 71 s16 + 92 s17 + 9 s18 + 73 s19 + 8 s20
  + 80 s21 + 27 s22 + 64 s23 + 88 s24 + 69 s25
  + 55 s26 + 41 s27 + 60 s28 + 75 s29 + 59 s30
  + 47 s31 + 39 s32 + 32 s33 + 24 s34 + 90 s35
  + 32 s36 + 11 s37 + 74 s38 + 39 s39 + 68 s40
  - rice_over + rice_under = 1030
 oil: 64 s1 + 44 s2 + 94 s3 + 58 s4 + 37 s5
  + 78 s6 + 10 s7 + 16 s8 + 66 s9 + 54 s10
  + 22 s11 + 97 s12 + 44 s13 + 20 s14 + 63 s15
  + 54 s16 + 6 s17 + 86 s18 + 10 s19 + 98 s20
  + 72 s21 + 74 s22 + 41 s23 + 44 s24 + 89 s25
  + 45 s26 + 77 s27 + 64 s28 + 75 s29 + 59 s30
  + 9 s31 + 12 s32 + 35 s33 + 61 s34 + 90 s35
  + 86 s36 + 9 s37 + 8 s38 + 94 s39 + 90 s40
  - oil_over + oil_under = 1077
 salt: 40 s1 + 83 s2 + 74 s3 + 88 s4 + 58 s5
  + 37 s6 + 92 s7 + 50 s8 + 86 s9 + 45 s10
  + 3 s11 + 60 s12 + 46 s13 + 22 s14 + 79 s15
  + 15 s16 + 64 s17 + 8 s18 + 28 s19 + 99 s20
  + 37 s21 + 17 s22 + 95 s23 + 32 s24 + 51 s25
  + 51 s26 + 64 s27 + 11 s28 + 22 s29 + 58 s30
  + 52 s31 + 71 s32 + 36 s33 + 18 s34 + 56 s35
  + 71 s36 + 36 s37 + 91 s38 + 54 s39 + 46 s40
  - salt_over + salt_under = 1023
 soap: 88 s1 + 49 s2 + 30 s3 + 20 s4 + 11 s5
  + 23 s6 + 20 s7 + 30 s8 + 85 s9 + 30 s10
  + 2 s11 + 63 s12 + 76 s13 + 24 s14 + 34 s15
  + 37 s16 + 1 s17 + 19 s18 + 54 s19 + 69 s20
  + 48 s21 + 79 s22 + 73 s23 + 41 s24 + 17 s25
  + 89 s26 + 66 s27 + 80 s28 + 84 s29 + 87 s30
  + 95 s31 + 7 s32 + 59 s33 + 88 s34 + 72 s35
  + 51 s36 + 51 s37 + 52 s38 + 51 s39 + 14 s40
  - soap_over + soap_under = 984
Binaries
 s1 s2 s3 s4 s5 s6 s7 s8 s9 s10
 s11 s12 s13 s14 s15 s16 s17 s18 s19 s20
 s21 s22 s23 s24 s25 s26 s27 s28 s29 s30
 s31 s32 s33 s34 s35 s36 s37 s38 s39 s40
End
