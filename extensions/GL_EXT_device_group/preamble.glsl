in highp int gl_DeviceIndex;
