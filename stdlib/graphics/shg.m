function shg()
% Show the current figure again.
%
% shg
%
% Example:
%     plot(1:3), shg
refresh(gcf);
end
