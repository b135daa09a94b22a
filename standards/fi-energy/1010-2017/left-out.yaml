"4 §": Extensions and attic conversions, which have no limit. Put energy out of scope for them and for exempt buildings.
"5 §": Buildings of several use classes. Check each part that is large enough as a project of its own.
"8 §": The hourly calculation that cooled buildings need. Declare its delivered energy.
"29 §": Summer temperatures are not calculated. Declare the degree hours.
"1048/2017": The certificate register's 2026 factors and classes, for which no statute was found.
