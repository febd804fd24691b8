# A temperature series on one sample, to run overnight.

# Name the sample, and say how long to count at each point.
sample_name = "quartz_03"
count_time = 2      # seconds

# Open a data file, and have the detector and the shutter follow each count.
newfile quartz_03
pilatus_on quartz_03
shutter_auto on

# Below the zinc edge there is less fluorescence from the holder.
set_energy 9.5

# The holder shrinks as it cools, so align again at each temperature.
for (kelvin = 300; kelvin >= 100; kelvin -= 50) {
    cryo_goto kelvin
    align_sample 0.5
    ascan tth 20 60 400 count_time
}

# Leave the beamline safe for the morning.
shutter_auto off
cryo_goto 300
