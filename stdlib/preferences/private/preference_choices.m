function choices = preference_choices()
% What each preference can be, with its default first. A number stands for any percentage.
choices.ImshowBorder = {'loose', 'tight'};
choices.ImshowAxesVisible = {'off', 'on'};
choices.ImshowInitialMagnification = {100, 'fit'};
choices.ImshowTruesize = {'auto', 'manual'};
choices.TruesizeWarning = {'on', 'off'};
choices.ImtoolInitialMagnification = {'adaptive', 'fit', 100};
choices.ImtoolStartWithOverview = {false, true};
choices.UseIPPL = {true, false};
choices.VolumeViewerUseHardware = {true, false};
end
